// To compare with another checkout, which must be built, set BASELINE to its path.
import { here, nodes, printRace, race, wholeProcess } from '../measure.js';

export default async function table() {
  const { BASELINE } = process.env;
  for (const [version, node] of nodes()) {
    const printing = (checkout) => wholeProcess(node, [here('programs/table.js'), checkout, 5000]);
    const cmdstack = printing(here('..'));
    const contestants = { cmdstack, ...(BASELINE && { baseline: printing(BASELINE) }) };
    printRace(
      `A table of 5,000 rows on a terminal, with accents and a cut column, on Node ${version}`,
      'ms',
      await race(contestants, 5, cmdstack().result),
    );
  }
}
