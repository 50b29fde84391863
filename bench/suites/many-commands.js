import { here, nodes, printTable, race, wholeProcess } from '../measure.js';

const WORDS = ['job150', 'site', '--times150', '3'];

export default async function manyCommands() {
  const rows = [];
  for (const [version, node] of nodes()) {
    const run = (name) => wholeProcess(node, [here(`programs/many/${name}.js`), ...WORDS]);
    const contestants = { cmdstack: run('cmdstack'), commander: run('commander') };
    const { cmdstack, commander } = await race(contestants, 51, 'site dist 3\n');
    rows.push([
      version,
      cmdstack.toFixed(1),
      commander.toFixed(1),
      (cmdstack / commander).toFixed(2),
    ]);
  }
  printTable(
    'A whole process that defines 300 commands of five options each, and runs one',
    ['Node', 'cmdstack, ms', 'commander 14, ms', '÷ commander 14'],
    rows,
  );
}
