// Puts every layer, the kit and conan into the root package's dist/, for `npm install git+URL`.
// That runs this in a bare clone with only the root's dev dependencies, so it needs no pnpm.
import { execSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, join, resolve } from 'node:path';

// Each comes after those that it imports.
const FOLDERS = [
  'packages/tokenizer',
  'packages/completion',
  'packages/options',
  'packages/cmdln',
  'packages/appshell',
  'packages/mcp',
  'apps/kit',
  'apps/conan',
];

const isPnpmWorkspace = existsSync('node_modules/.pnpm');

// `prepare` also runs on a contributor's `pnpm install`, and twice when npm installs from git.
if (process.argv.includes('--if-needed') && (isPnpmWorkspace || existsSync('dist/conan'))) {
  process.exit();
}

function link(folder) {
  const path = join('node_modules/@cmdstack', basename(folder));
  mkdirSync('node_modules/@cmdstack', { recursive: true });
  if (!existsSync(path)) symlinkSync(resolve(folder), path, 'junction');
}

rmSync('dist', { recursive: true, force: true });
for (const folder of FOLDERS) {
  if (!isPnpmWorkspace) link(folder);
  const { scripts } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  execSync(scripts.build, { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });

  const target = join('dist', basename(folder));
  mkdirSync(target, { recursive: true });
  for (const file of readdirSync(join(folder, 'dist'))) {
    // Inside one package, the layers reach each other through its own name.
    const code = readFileSync(join(folder, 'dist', file), 'utf8').replaceAll(
      '@cmdstack/',
      'cmdstack/',
    );
    writeFileSync(join(target, file), code, { mode: code.startsWith('#!') ? 0o755 : 0o644 });
  }
}
