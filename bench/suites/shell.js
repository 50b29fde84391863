import { inProcess, printRace, race } from '../measure.js';

const LINES = 300_000;

export function script(lines) {
  return Array.from(
    { length: lines },
    (_, index) => `put key${index} "some value" --ttl 60\n`,
  ).join('');
}

export default async function shell() {
  const input = script(LINES);
  const perLine = (loop) => () => {
    const { time, result } = inProcess('shell', [loop], { input });
    return { time: (time * 1000) / LINES, result };
  };
  const contestants = { cmdstack: perLine('cmdstack'), 'readline + shlex': perLine('readline') };
  const times = await race(contestants, 7, { lines: LINES, words: LINES * 5 });
  printRace('300,000 piped shell lines', 'µs a line', times);
}
