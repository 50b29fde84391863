// A list with commas, whose items are checked and completed: `node gh.js pr list --json title,url`.
import { command, main, tool } from '@cmdstack/cmdln/tool';

const list = command({
  options: {
    '--json <fields>': { multiple: true, delimiter: ',', choices: ['number', 'title', 'url'] },
  },
  run: ({ opts }) => console.log(opts.json),
});

main(tool({ name: 'gh', commands: { pr: tool({ commands: { list } }) } }));
