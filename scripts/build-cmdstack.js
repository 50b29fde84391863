// Builds the package `cmdstack` into dist/. An install from a git URL runs this in a bare clone, which has
// only the root's dev dependencies.
import { execSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';

// `prepare` also runs on a contributor's `pnpm install`, and twice when npm installs from git.
const isNeedless = existsSync('node_modules/.pnpm') || existsSync('dist/cmdln/tool.js');
if (!(process.argv.includes('--if-needed') && isNeedless)) {
  rmSync('dist', { recursive: true, force: true });
  execSync('tsup --config tsup.cmdstack.js', { stdio: ['ignore', 'ignore', 'inherit'] });
}
