// A single-command script: `node count.js --unit word < file`.
import { readFile } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import { main, tool } from '@cmdstack/cmdln/tool';

const PATTERNS = { line: /\n/g, word: /\S+/g };

main(
  tool({
    desc: 'Count the lines or words in a file.',
    options: { '-u, --unit <unit>': { choices: ['line', 'word'], default: 'line' } },
    args: { '[file]': 'Without it, standard input.' },
    async run({ opts, args, stdin, stdout }) {
      const content = await (args.file ? readFile(args.file, 'utf8') : text(stdin));
      stdout.write(`${content.match(PATTERNS[opts.unit])?.length ?? 0}\n`);
    },
  }),
);
