import type { Scope } from '../core/records.js';
import { fullName, lineage, rootOf } from '../core/scope.js';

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
    const owner = lineage(scope).findLast(({ tool }) =>
      Object.hasOwn(tool.settings.vars ?? {}, name),
    );
    return owner?.tool.settings.vars?.[name] ?? written;
  });
}

/** Joins parts with a blank line, of which a part that ends in a newline brings half. */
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
