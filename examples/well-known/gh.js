// A list with commas, whose items are checked and completed: `node gh.js pr list --json title,url`.
import { Cmdln, command, main } from '@cmdstack/cmdln';

const list = command({
  options: [
    { name: 'json', type: 'arrayOfString', delimiter: ',', choices: ['number', 'title', 'url'] },
  ],
  run: ({ opts }) => console.log(opts.json),
});

main(new Cmdln({ name: 'gh', commands: { pr: new Cmdln({ commands: { list } }) } }));
