// Exactly one of two options: `node import.js --url https://example.com/data`.
import { Cmdln, main } from '@cmdstack/cmdln';

main(
  new Cmdln({
    name: 'import',
    options: [
      { name: 'file', type: 'string', helpArg: 'FILE' },
      { name: 'url', type: 'string', helpArg: 'URL' },
    ],
    oneOf: [['file', 'url']],
    run: ({ opts }) => console.log(opts.file ?? opts.url),
  }),
);
