// Takes out of a description what must not get into a manual.

import type { CommandSpec, ValueSpec } from '@cmdstack/completion';
import { flagOf } from '@cmdstack/options/internal';

/** A shorter value, or a plain word such as `production`, may be in a default by accident. */
function isTelling(value: string): boolean {
  return value.length >= (/^[a-z]+$/i.test(value) ? 16 : 8);
}

/** The variable whose value is in a default. Those that npm makes from package.json are public. */
function variableIn({ default: text, choices = [] }: ValueSpec): string | undefined {
  if (!text) return undefined;
  return Object.entries(process.env).find(
    ([name, value = '']) =>
      isTelling(value) &&
      !/^npm_(?:package|lifecycle)_/.test(name) &&
      !choices.includes(value) &&
      [value, JSON.stringify(value).slice(1, -1)].some((each) => text.includes(each)),
  )?.[0];
}

/** Each description is warned of once, however many manuals are made of it. */
const warned = new WeakSet<object>();

/** A copy with no colours, and with no default that holds the value of an environment variable. */
export function publishable(root: CommandSpec): CommandSpec {
  const { stripVTControlCharacters } = process.getBuiltinModule('node:util');
  const warnings = new Set<string>();
  const copy = JSON.stringify(root, (_key, value) => {
    if (typeof value === 'string') return stripVTControlCharacters(value);
    const variable = typeof value?.default === 'string' && variableIn(value);
    if (!variable) return value;
    const label = value.names ? flagOf(value.names[0]) : value.name;
    warnings.add(`the default of ${label} is left out, as it holds the value of $${variable}`);
    return { ...value, default: undefined, defaultValue: undefined };
  });
  if (!warned.has(root))
    for (const each of warnings) console.warn(`${root.name}: warning: ${each}`);
  warned.add(root);
  return JSON.parse(copy);
}
