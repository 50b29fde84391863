import { command } from '@cmdstack/cmdln/tool';
import { STATUSES } from '../lore.js';
import { quests } from '../quests.js';

export default command({
  desc: 'List the quests.',
  aliases: ['ls'],
  effect: 'read',
  options: { '-s, --status <status>': { desc: 'Only those with this status.', choices: STATUSES } },
  deps: { quests },
  run: ({ opts, deps }) =>
    [...deps.quests.values()].filter(({ status }) => status === (opts.status ?? status)),
  table: [
    'name',
    { key: 'status', style: ({ status }) => (status === 'open' ? 'yellow' : 'green') },
    { key: 'steps', align: 'right', value: ({ steps }) => steps.length },
  ],
});
