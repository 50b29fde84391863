import { execFileSync } from 'node:child_process';
import { command, completionCommand, tool } from '@cmdstack/cmdln/tool';
import { createParser, suggest } from '@cmdstack/options';
import { split } from '@cmdstack/tokenizer';
import { here, inProcess, printTable, race } from '../measure.js';
import { script } from './shell.js';

/** `work` gives whether it did all that it should. */
const timed = (work) => async () => {
  const start = performance.now();
  const result = await work();
  return { time: performance.now() - start, result };
};

function toolOf(count) {
  const options = Object.fromEntries(
    Array.from({ length: 5 }, (_, index) => [`--option${index} <value>`, 'Set a thing.']),
  );
  const entries = Array.from({ length: count }, (_, index) => [
    `command${index}`,
    command({ desc: `Do thing ${index}.`, options, run() {} }),
  ]);
  return tool({
    name: 'tool',
    commands: { ...Object.fromEntries(entries), completion: completionCommand() },
  });
}

/** The input comes from another process, so that it is not counted. */
function peakMemory(lines) {
  const pipeline = `yes 'put key "some value"' | head -${lines} | "$0" "$1" cmdstack`;
  const args = ['-c', pipeline, process.execPath, here('programs/shell.js')];
  return Math.round(JSON.parse(execFileSync('sh', args)).megabytes);
}

// Each case: a title, two sizes, and what makes a contestant for a size.
const CASES = [
  [
    'start with lazy commands',
    10,
    1000,
    (count) => () => {
      const { time, result } = inProcess('lazy-start', [count]);
      return { time, result: result === 7 };
    },
    101,
  ],
  [
    'parse words',
    1e5,
    1e6,
    (count) => {
      const parser = createParser({ options: [{ name: 'tag', type: 'arrayOfString' }] });
      const words = Array.from({ length: count }, (_, index) => (index % 2 ? '--tag=a' : 'word'));
      return timed(() => parser.parse(words, 0).tag.length === count / 2);
    },
  ],
  [
    'words into a variadic arg with one after it',
    1e5,
    1e6,
    (count) => {
      let seen;
      const cli = tool({
        args: { '<src...>': '', '<dest>': '' },
        run({ args }) {
          seen = args.src.length;
        },
      });
      const words = Array.from({ length: count + 1 }, (_, index) => `file${index}`);
      return timed(async () => (await cli.run(words)) === 0 && seen === count);
    },
  ],
  [
    'split a line, in bytes',
    1e6,
    1e7,
    (size) => {
      const line = Buffer.from('word "a b" x\\ y '.repeat(size / 16)).toString();
      return timed(() => split(line).length === (size / 16) * 3);
    },
  ],
  [
    'piped shell lines',
    1e5,
    1e6,
    (count) => {
      const input = script(count);
      return () => {
        const { time, result } = inProcess('shell', ['cmdstack'], { input });
        return { time, result: result.lines === count };
      };
    },
  ],
  [
    'help for commands',
    100,
    1000,
    (count) => {
      const cli = toolOf(count);
      return timed(async () => {
        let text = '';
        await cli.run(['--help'], { stdout: { write: (chunk) => (text += chunk) } });
        return text.includes(`command${count - 1}`);
      });
    },
    41,
  ],
  ...['bash', 'zsh', 'fish'].map((shell) => [
    `${shell} script for commands`,
    100,
    1000,
    (count) => {
      const cli = toolOf(count);
      return timed(async () => (await cli.completion(shell)).includes(`command${count - 1}`));
    },
  ]),
  [
    'suggestions for a word, in characters',
    1e5,
    1e6,
    (size) => {
      const word = 'X'.repeat(size);
      const names = Array.from({ length: 1000 }, (_, index) => `command${index}`);
      return timed(() => suggest(word, names).length === 0);
    },
  ],
];

export default async function growth() {
  const rows = [];
  for (const [title, smallSize, largeSize, contestant, rounds = 7] of CASES) {
    const { small, large } = await race(
      { small: contestant(smallSize), large: contestant(largeSize) },
      rounds,
      true,
    );
    const sizes = [smallSize, largeSize].map((size) => size.toLocaleString('en')).join(' → ');
    rows.push([
      title,
      sizes,
      `${small.toFixed(2)} → ${large.toFixed(2)}`,
      (large / small).toFixed(2),
    ]);
  }
  printTable('Growth', ['work', 'size', 'ms', 'growth'], rows);
  const memory = [1e5, 1e6, 1e7].map(peakMemory).join(', ');
  console.log(`\nThe shell's peak memory at 0.1, 1 and 10 million lines: ${memory} MB.`);
}
