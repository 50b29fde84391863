import { CliError, command } from '@cmdstack/cmdln/tool';
import { findQuest, questArg, quests } from '../quests.js';
import { voice } from '../voice.js';

export default command({
  desc: 'Show the steps of a quest.',
  effect: 'read',
  args: {
    '<quest>': questArg,
    '[step]': { desc: 'Show only this step.', type: 'positiveInteger' },
  },
  deps: { quests, voice },
  run({ args: { quest: name, step }, deps }) {
    const { steps } = findQuest(deps.quests, name);
    if (step !== undefined && step > steps.length) {
      throw new CliError(`${name} has only ${steps.length} steps`, { usage: true });
    }
    steps.forEach((text, index) => {
      if ((step ?? index + 1) === index + 1) deps.voice.say(`${index + 1}. ${text}`);
    });
  },
});
