import { completionCommand, lazy, tool } from '@cmdstack/cmdln/tool';
import manifest from '../package.json' with { type: 'json' };

export const cli = tool({
  name: 'cmdstack',
  desc: 'Start a tool, write its docs, and check its releases.',
  version: manifest.version,
  // The status 1 is how `diff` says that a change is breaking.
  usageExitStatus: 2,
  commands: {
    init: lazy({ desc: 'Write a small project.' }, () => import('./commands/init.js')),
    docs: lazy(
      { desc: 'Write the manuals and completion scripts of a tool.' },
      () => import('./commands/docs.js'),
    ),
    describe: lazy(
      { desc: 'Print the description of a tool, as JSON.' },
      () => import('./commands/describe.js'),
    ),
    diff: lazy({ desc: 'List the changes to a command line.' }, () => import('./commands/diff.js')),
    completion: completionCommand(),
  },
});
