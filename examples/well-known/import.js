// Exactly one of two options: `node import.js --url https://example.com/data`.
import { main, tool } from '@cmdstack/cmdln/tool';

main(
  tool({
    name: 'import',
    options: { '--file <file>': '', '--url <url>': '' },
    oneOf: [['file', 'url']],
    run: ({ opts }) => console.log(opts.file ?? opts.url),
  }),
);
