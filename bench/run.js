// `pnpm bench [SUITE...]`: measures the built packages beside their peers, and prints Markdown.
import { cpus } from 'node:os';

const SUITES = ['start', 'parse', 'split', 'tab', 'shell', 'mcp', 'growth', 'size'];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : SUITES;
const unknown = chosen.find((name) => !SUITES.includes(name));
if (unknown) throw new Error(`suite is not one of ${SUITES.join(', ')}: "${unknown}"`);

console.log(`Node ${process.version}, ${process.platform}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of chosen) await (await import(`./suites/${name}.js`)).default();
