// The texts that a program writes for help: their `{{NAME}}` variables, summaries and examples.

import type { Example } from '@cmdstack/completion';
import { builtInName } from '@cmdstack/options/internal';
import type { ConfigSource } from '../model/config-source.js';
import type { CommandRecord, Scope } from '../model/records.js';
import { fullName, rootOf, scopePath } from '../model/scope.js';
import type { CommandGroup } from '../model/settings.js';

/** The variables that stand for a section of a page. */
export const SECTIONS = ['usage', 'args', 'options', 'commands', 'topics', 'examples'];

/** By name, what makes a variable's text. `undefined` leaves the variable as it was written. */
export type Variables = Readonly<Record<string, (() => string | undefined) | undefined>>;

/** Fills in `{{NAME}}` variables. What is put in is not read again, so it stays text. */
export function fill(
  template: string,
  scope: Scope,
  word?: string,
  sections: Variables = {},
): string {
  return template.replace(/{{(\w+)}}/g, (written, name: string) => {
    if (Object.hasOwn(sections, name)) return sections[name]?.() ?? written;
    if (name === 'name') return fullName(scope);
    if (name === 'cmd') return word ?? written;
    if (name === 'root') return fullName(rootOf(scope));
    const owner = scopePath(scope).findLast(({ tool }) =>
      Object.hasOwn(tool.definition.vars ?? {}, name),
    );
    return owner?.tool.definition.vars?.[name] ?? written;
  });
}

/** Joins parts with one blank line between them. A part may already end in a newline. */
export function joinParts(parts: readonly (string | undefined)[]): string {
  const present = parts.filter((part): part is string => Boolean(part));
  return present
    .map((part, index) =>
      index === present.length - 1 || part.endsWith('\n') ? part : `${part}\n`,
    )
    .join('\n');
}

/**
 * A page: its prose, the last of which is `template` filled in, and then the sections that it has not
 * placed. A template that places the usage is the whole page.
 */
export function placeSections(
  template: string | undefined,
  prose: readonly (string | undefined)[],
  order: readonly string[],
  sections: Variables,
): string {
  if (template?.includes('{{usage}}')) return (prose.at(-1) as string).trimEnd();
  const unplaced = order.filter((name) => !template?.includes(`{{${name}}}`));
  return joinParts([...prose, ...unplaced.map((name) => sections[name]?.())]);
}

export function firstLine(text: string): string {
  return text.split('\n', 1)[0] as string;
}

/** The line that lists show for a command. */
export function summaryOf(scope: Scope, { name, definition }: CommandRecord): string {
  const { summary, desc, help } = definition;
  const text = firstLine(summary ?? (desc || (typeof help === 'string' ? help : '')));
  return text === '{{usage}}' && definition.options?.some(builtInName)
    ? ''
    : fill(text, scope, name);
}

/** The commands that are not hidden, and the headings between them. */
export function listedEntries(
  { tool }: Scope,
  order: readonly (string | CommandGroup)[],
): (CommandRecord | CommandGroup)[] {
  return order
    .map((entry) =>
      typeof entry === 'string' ? (tool.commands.get(entry) as CommandRecord) : entry,
    )
    .filter((entry) => 'group' in entry || !entry.definition.hidden);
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
export function configSource({ tool }: Scope): ConfigSource | undefined {
  const { config } = tool.definition;
  return typeof config === 'function' ? config.internal : undefined;
}
