import { CliError, type CompleteContext, resource } from '@cmdstack/cmdln/tool';
import { quote } from '@cmdstack/tokenizer';
import { QUESTS, type Quest } from './lore.js';

/** The quests are not saved, so a change lasts as long as the shell or the server does. */
export const quests = resource({
  lifetime: 'session',
  open: () => new Map(QUESTS.map((quest) => [quest.name, quest])),
});

export const questArg = {
  desc: 'A name from `quest list`.',
  prompt: 'Which quest',
  async complete(_word: string, { open }: CompleteContext) {
    const all = await open(quests);
    return [...all.values()].map(({ name, status }) => ({ value: name, description: status }));
  },
};

export function findQuest(all: ReadonlyMap<string, Quest>, name: string): Quest {
  const found = all.get(name);
  if (found) return found;
  throw new CliError(`no quest is called ${quote(name)}; try ${[...all.keys()].join(', ')}`, {
    usage: true,
  });
}
