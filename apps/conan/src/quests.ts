import { type ArgSpec, UsageError } from '@cmdstack/cmdln';
import { quote } from '@cmdstack/tokenizer';
import { QUESTS, type Quest } from './lore.js';

export const questArg = {
  name: 'quest',
  help: 'A name from `quest list`.',
  complete: () => QUESTS.map(({ name, status }) => ({ value: name, description: status })),
} as const satisfies ArgSpec;

export function findQuest(name: string): Quest {
  const found = QUESTS.find((quest) => quest.name === name);
  if (found) return found;
  throw new UsageError(
    `no quest is called ${quote(name)}; try ${QUESTS.map((quest) => quest.name).join(', ')}`,
  );
}
