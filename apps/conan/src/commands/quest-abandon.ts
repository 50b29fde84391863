import { CmdlnError, command } from '@cmdstack/cmdln';
import { globals, say } from '../globals.js';
import { QUESTS } from '../lore.js';
import { findQuest, questArg } from '../quests.js';

export default command({
  desc: 'Give up a quest.',
  help: 'Conan keeps nothing on disk, so it is gone only until the shell or the server ends.',
  effect: 'destructive',
  globals,
  options: [{ names: ['yes', 'y'], type: 'bool', help: 'Do not ask first.' }],
  args: [{ ...questArg, prompt: 'Which quest' }],
  async run(context) {
    const quest = findQuest(context.args.quest);
    if (!context.opts.yes) {
      if (!context.interactive)
        throw new CmdlnError(`no one is here to confirm; give --yes to abandon ${quest.name}`);
      if (!(await context.confirm(`Abandon ${quest.name}?`))) return 1;
    }
    QUESTS.splice(QUESTS.indexOf(quest), 1);
    return say(context, `Abandoned ${quest.name}.`);
  },
});
