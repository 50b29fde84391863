import { command } from '@cmdstack/cmdln';
import { globals, spoken } from '../globals.js';
import { QUESTS, STATUSES } from '../lore.js';

export default command({
  desc: 'List the quests.',
  aliases: ['ls'],
  effect: 'read',
  globals,
  options: [
    {
      names: ['status', 's'],
      type: 'string',
      choices: STATUSES,
      helpArg: 'STATUS',
      help: 'Only those with this status.',
    },
  ],
  run: ({ opts }) => QUESTS.filter(({ status }) => status === (opts.status ?? status)),
  format: (quests, context) =>
    quests.map(({ name, status }) => spoken(context, `${name} (${status})`)).join(''),
});
