import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

/** Builds the package under test, unless turbo started the tests and so has built it. */
export default function buildFirst() {
  if (process.env.TURBO_HASH) return;
  const { name } = JSON.parse(readFileSync('package.json', 'utf8'));
  const args = ['run', 'build', `--filter=${name}...`, '--output-logs=errors-only'];
  execFileSync('turbo', args, { stdio: 'inherit', env: { NO_DECLARATIONS: '1', ...process.env } });
}
