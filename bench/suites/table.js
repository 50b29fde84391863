// To compare with another checkout, which must be built, set EARLIER to its path.
import { here, nodes, printRace, race, wholeProcess } from '../measure.js';

export default async function table() {
  const { EARLIER } = process.env;
  for (const [version, node] of nodes()) {
    const printing = (checkout) => wholeProcess(node, [here('programs/table.js'), checkout, 5000]);
    const cmdstack = printing(here('..'));
    const contestants = { cmdstack, ...(EARLIER && { baseline: printing(EARLIER) }) };
    printRace(
      `A table of 5,000 rows on a terminal, with accents and a cut column, on Node ${version}`,
      'ms',
      await race(contestants, 5, cmdstack().result),
    );
  }
}
