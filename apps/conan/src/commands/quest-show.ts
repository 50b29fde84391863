import { command, UsageError } from '@cmdstack/cmdln';
import { globals, say } from '../globals.js';
import { findQuest, questArg } from '../quests.js';

export default command({
  desc: 'Show the steps of a quest.',
  effect: 'read',
  globals,
  args: [
    questArg,
    { name: 'step', type: 'positiveInteger', optional: true, help: 'Show only this step.' },
  ],
  run(context) {
    const { quest: name, step } = context.args;
    const { steps } = findQuest(name);
    if (step !== undefined && step > steps.length) {
      throw new UsageError(`${name} has only ${steps.length} steps`);
    }
    steps.forEach((text, index) => {
      if ((step ?? index + 1) === index + 1) say(context, `${index + 1}. ${text}`);
    });
  },
});
