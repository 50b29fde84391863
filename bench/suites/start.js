import { execSync } from 'node:child_process';
import { existsSync, symlinkSync } from 'node:fs';
import { here, nodes, printTable, race, wholeProcess } from '../measure.js';

const PROGRAMS = [
  'empty',
  'script',
  'options',
  'cmdstack-options',
  'cmdstack',
  'tool',
  'new-cmdln',
  'cac',
  'citty',
  'stricli',
  'commander',
  'commander-adapter',
  'yargs',
  'cmdln',
];
const WORDS = ['crush', 'Bob', '--weapon', 'axe', '--times', '3'];

/** As a workspace dependency, the root would become a task for turbo, so it is linked here. */
function buildCmdstack() {
  execSync('npm run --silent prepack', { cwd: here('..') });
  if (!existsSync(here('node_modules/cmdstack')))
    symlinkSync(here('..'), here('node_modules/cmdstack'), 'junction');
}

/** $EARLIER names another checkout, in which this benchmark has run. Its programs then race too. */
function earlier() {
  const { EARLIER } = process.env;
  const names = EARLIER ? ['cmdstack', 'tool'] : [];
  return names.map((name) => [`earlier ${name}`, `${EARLIER}/bench/programs/start/${name}.js`]);
}

export default async function start() {
  buildCmdstack();
  for (const [version, node] of nodes()) {
    // commander 15 needs Node 22.
    const names = [...PROGRAMS, ...(version.startsWith('v20') ? [] : ['commander-15'])];
    const files = [...names.map((name) => [name, here(`programs/start/${name}.js`)]), ...earlier()];
    const contestants = files.map(([name, file]) => [name, wholeProcess(node, [file, ...WORDS])]);
    const times = await race(Object.fromEntries(contestants), 101, 'Bob axe 3\n');
    printTable(
      `A whole process on Node ${version}: import, define, dispatch and print`,
      ['program', 'ms', '÷ commander 14'],
      files.map(([name]) => [
        name,
        times[name].toFixed(1),
        (times[name] / times.commander).toFixed(2),
      ]),
    );
  }
}
