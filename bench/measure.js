import { deepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Runs one of `programs/` in a fresh process. Its last line is JSON: `{ time, result }`. */
export function inProcess(program, args, { node = process.execPath, ...settings } = {}) {
  const output = execFileSync(node, [here(`programs/${program}.js`), ...args], {
    encoding: 'utf8',
    ...settings,
  });
  return JSON.parse(output.trimEnd().split('\n').at(-1));
}

/** A contestant that calls `work` many times in this process, and gives microseconds a call. */
export function repeated(calls, work, digest = (result) => result) {
  return () => {
    let result;
    const start = performance.now();
    for (let call = 0; call < calls; call++) result = work();
    return { time: ((performance.now() - start) * 1000) / calls, result: digest(result) };
  };
}

/**
 * Lets the contestants take turns, so that a slow moment of the machine hits them all, and gives the
 * median time of each. It throws if one's result is not `expected`: it did other work.
 */
export async function race(contestants, rounds, expected) {
  const times = Object.fromEntries(Object.keys(contestants).map((name) => [name, []]));
  for (let round = 0; round <= rounds; round++) {
    for (const [name, turn] of Object.entries(contestants)) {
      const { time, result } = await turn();
      deepStrictEqual({ [name]: result }, { [name]: expected });
      // The first round warms caches and the compiler.
      if (round > 0) times[name].push(time);
    }
  }
  const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];
  return Object.fromEntries(Object.entries(times).map(([name, values]) => [name, median(values)]));
}

export function printTable(title, heading, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  console.log(
    ['', title, '', line(heading), line(heading.map(() => '---')), ...rows.map(line)].join('\n'),
  );
}

/** A ratio of times, and whether it keeps to `most`. */
export function verdict(ratio, most) {
  const outcome = ratio <= most ? 'met' : 'MISSED';
  return ratio.toFixed(2) + (most ? ` (target ${most}: ${outcome})` : '');
}

/** Prints a race. `target` is how many times as fast as the fastest peer we mean to be. */
export function printRace(title, unit, { cmdstack, ...peers }, target) {
  const ratio = Math.min(...Object.values(peers)) / cmdstack;
  const outcome = target ? `, target ${target}: ${ratio >= target ? 'met' : 'MISSED'}` : '';
  const rows = Object.entries({ cmdstack, ...peers }).sort((a, b) => a[1] - b[1]);
  printTable(
    `${title}: ${ratio.toFixed(2)} times as fast as the fastest peer${outcome}`,
    ['package', unit, 'time ÷ ours'],
    rows.map(([name, time]) => [name, time.toPrecision(3), (time / cmdstack).toFixed(2)]),
  );
}
