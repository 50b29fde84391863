import { CliError, command } from '@cmdstack/cmdln/tool';
import { changesOf } from '../diff/compare-commands.js';
import { loadSpec } from '../tools/load-spec.js';

export default command({
  help: "The status is 1 if a change could break a user's script, and 2 for trouble.",
  args: {
    '<old>': {
      desc: 'The entry of the tool, a module that exports it, or a .json file from its help --json.',
      type: 'path',
    },
    '<new>': { desc: 'The same, for the new version.', type: 'path' },
  },
  examples: ['{{name}} {{cmd}} released.json dist/cli.js'],
  run({ args }) {
    const [old, now] = [loadSpec(args.old), loadSpec(args.new)];
    try {
      return changesOf(old, now);
    } catch (cause) {
      throw new CliError('a description is damaged', { code: 'Load', exitStatus: 2, cause });
    }
  },
  table: ['kind', 'command', 'change'],
  exitStatus: ({ kind }) => (kind === 'breaking' ? 1 : 0),
});
