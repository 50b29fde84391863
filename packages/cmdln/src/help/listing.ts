// What pages of every layout, and descriptions, say of a tool's commands.
import type { Example } from '@cmdstack/completion';
import type { CommandRecord, Scope } from '../core/records.js';
import { builtInName } from '../spec/built-in-options.js';
import type { CommandGroup } from '../spec/tool-basics.js';
import { fill } from './template.js';

export function firstLine(text: string): string {
  return text.split('\n', 1)[0] as string;
}

/** The line that lists show for a command. */
export function summaryOf(scope: Scope, { name, listing, facts }: CommandRecord): string {
  const text = firstLine(listing.desc || (typeof facts.help === 'string' ? facts.help : ''));
  return text === '{{usage}}' && facts.options?.some(builtInName) ? '' : fill(text, scope, name);
}

/** The commands that are not hidden, and the headings between them. */
export function listedEntries(
  { tool }: Scope,
  order: readonly (string | CommandGroup)[],
): (CommandRecord | CommandGroup)[] {
  return order
    .map((entry) =>
      typeof entry === 'string' ? (tool.records.get(entry) as CommandRecord) : entry,
    )
    .filter((entry) => 'group' in entry || !entry.listing.hidden);
}

export function filledExamples(
  scope: Scope,
  word: string | undefined,
  examples: readonly (string | Example)[] = [],
): Example[] {
  return examples.map((example) => {
    const { command, desc } =
      typeof example === 'string' ? { command: example, desc: undefined } : example;
    return { command: fill(command, scope, word), ...(desc && { desc: fill(desc, scope, word) }) };
  });
}

/** `undefined` if there are none. `wrap` gets each comment. */
export function examplesSection(
  heading: string,
  indent: string,
  examples: readonly Example[],
  wrap = (text: string) => text,
): string | undefined {
  const blocks = examples.map(({ command, desc }) => {
    const comment = desc ? `${wrap(desc).replace(/^/gm, '# ')}\n` : '';
    return (comment + command).replace(/^/gm, () => indent);
  });
  const gap = examples.some(({ desc }) => desc) ? '\n\n' : '\n';
  return blocks.length > 0 ? `${heading}\n${blocks.join(gap)}` : undefined;
}

/** Where a tool reads its config, if that is from files. */
export function configPlaces({ tool }: Scope): string[] | undefined {
  const { config } = tool.settings;
  return typeof config === 'function' ? config.internal?.places() : undefined;
}
