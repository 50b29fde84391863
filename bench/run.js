// `pnpm bench [SUITE...]`: measures the built packages beside their peers, and prints Markdown.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';

const SUITES = [
  'start',
  'built',
  'many-commands',
  'parse',
  'dashdash',
  'types',
  'rows',
  'table',
  'split',
  'tab',
  'lazy-tab',
  'shell',
  'mcp',
  'growth',
  'size',
];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : SUITES;
const unknown = chosen.find((name) => !SUITES.includes(name));
if (unknown) throw new Error(`suite is not one of ${SUITES.join(', ')}: "${unknown}"`);

console.log(`Node ${process.version}, ${process.platform}, ${cpus().length} × ${cpus()[0].model}`);
// Each has a process of its own, so that what the compiler learns in one does not bear on the next.
for (const name of chosen) {
  const suite = JSON.stringify(new URL(`suites/${name}.js`, import.meta.url));
  execFileSync(process.execPath, ['-e', `import(${suite}).then((suite) => suite.default())`], {
    stdio: 'inherit',
  });
}
