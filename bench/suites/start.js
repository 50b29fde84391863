import { here, nodes, printTable, race, wholeProcess } from '../measure.js';

const PROGRAMS = [
  'empty',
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

export default async function start() {
  for (const [version, node] of nodes()) {
    // commander 15 needs Node 22.
    const names = [...PROGRAMS, ...(version.startsWith('v20') ? [] : ['commander-15'])];
    const contestants = names.map((name) => [
      name,
      wholeProcess(node, [here(`programs/start/${name}.js`), ...WORDS]),
    ]);
    const times = await race(Object.fromEntries(contestants), 61, 'Bob axe 3\n');
    printTable(
      `A whole process on Node ${version}: import, define, dispatch and print`,
      ['program', 'ms', '÷ commander 14'],
      names.map((name) => [
        name,
        times[name].toFixed(1),
        (times[name] / times.commander).toFixed(2),
      ]),
    );
  }
}
