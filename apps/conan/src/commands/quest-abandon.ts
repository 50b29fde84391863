import { CliError, command } from '@cmdstack/cmdln/tool';
import { findQuest, questArg, quests } from '../quests.js';
import { voice } from '../voice.js';

export default command({
  desc: 'Give up a quest.',
  help: 'Quests are not saved, so it is gone only until the shell or the server ends.',
  effect: 'destructive',
  args: { '<quest>': questArg },
  options: { '-y, --yes': 'Do not ask first.' },
  deps: { quests, voice },
  async run({ args, opts, deps, interactive, confirm }) {
    const { name } = findQuest(deps.quests, args.quest);
    if (!opts.yes && !interactive) {
      throw new CliError('no one is here to confirm', { hint: `Give --yes to abandon ${name}.` });
    }
    if (!opts.yes && !(await confirm(`Abandon ${name}?`))) return 1;
    deps.quests.delete(name);
    return deps.voice.say(`Abandoned ${name}.`);
  },
});
