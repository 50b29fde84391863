import { CliError, command } from '@cmdstack/cmdln/tool';
import { changesOf } from '../diff/compare-commands.js';
import { loadSpec } from '../tools/load-spec.js';

export default command({
  help: "The status is 1 if a change could break a user's script, and 2 for trouble.",
  args: {
    '<old>': {
      desc: 'The entry of the tool, a module that exports it, or a file from describe. With -, stdin.',
      type: 'path',
    },
    '<new>': { desc: 'The same, for the new version.', type: 'path' },
  },
  examples: [
    '{{name}} {{cmd}} released.json dist/cli.js',
    'git show v1.0.0:cli.json | {{name}} {{cmd}} - dist/cli.js',
  ],
  async run({ args, stdin }) {
    if (args.old === '-' && args.new === '-')
      throw new CliError('only one side can be "-"', { usage: true });
    const [old, now] = [await loadSpec(args.old, stdin), await loadSpec(args.new, stdin)];
    try {
      return changesOf(old, now);
    } catch (cause) {
      throw new CliError('a description is damaged', { code: 'Load', exitStatus: 2, cause });
    }
  },
  table: ['kind', 'command', 'change'],
  exitStatus: ({ kind }) => (kind === 'breaking' ? 1 : 0),
});
