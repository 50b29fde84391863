// Runs the lines of stdin as commands, and counts their words.
import { createInterface } from 'node:readline';
import { Shell } from '@cmdstack/appshell';
import * as shlex from 'shlex';

const result = { lines: 0, words: 0 };
function put(argv) {
  result.lines++;
  result.words += argv.length;
}

const loops = {
  cmdstack: () =>
    new Shell({ operators: true })
      .addCommand({ action: put })
      .addStandardCommands()
      .run({ batch: true }),
  // The 'line' event is readline's quickest way.
  readline: () =>
    new Promise((resolve) => {
      const commands = new Map([['put', put]]);
      const runLine = (line) => {
        const argv = shlex.split(line);
        commands.get(argv[0])(argv);
      };
      createInterface({ input: process.stdin, crlfDelay: Infinity })
        .on('line', runLine)
        .on('close', resolve);
    }),
};

const start = performance.now();
await loops[process.argv[2]]();
const time = performance.now() - start;
console.log(JSON.stringify({ time, result, megabytes: process.resourceUsage().maxRSS / 1024 }));
