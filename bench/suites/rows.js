import { here, printRace, race, wholeProcess } from '../measure.js';

/** Pipes the rows to `wc -l`, which says how many came. */
function piped(way, count, ...nodeFlags) {
  const words = [process.execPath, ...nodeFlags, here('programs/rows.js'), way, count];
  return wholeProcess('sh', ['-c', '"$@" | wc -l', 'sh', ...words]);
}

export default async function rows() {
  const contestants = { cmdstack: piped('cmdstack', 1e6), 'a loop by hand': piped('loop', 1e6) };
  printRace(
    'A million rows as JSON lines into a pipe',
    'ms',
    await race(contestants, 7, '1000000\n'),
  );

  const { result } = piped('cmdstack', 1e7, '--max-old-space-size=64')();
  console.log(
    `\nOf 10,000,000 rows, ${Number(result).toLocaleString('en')} came with a heap of 64 MB.`,
  );
}
