// Takes out of a description what must not get into a manual.

import type { ArgSpec, CommandSpec, OptionSpec, ValueSpec } from '@cmdstack/completion';
import { flagOf } from '@cmdstack/options/internal';

/** A word in the name of a variable or an option, as in `PGPASSWORD` or `--api-key`. */
const SECRET_NAME =
  /(?:token|secret|pass(?:word|wd|phrase)?|[_-]pwd?|key|credential|auth|cookie)s?(?![a-z])/i;
const PATH_OR_URL = /^(?:[/~]|[a-z]:\\|[\w+.-]+:\/\/)/i;
const HOLDS_PASSWORD = /:\/\/[^/@]*:[^/@]+@|(?:token|secret|password|pwd|key)=./i;

/** Whether it has a UUID, or a long word that mixes letters and digits, or capitals and small letters. */
function looksRandom(value: string): boolean {
  const isMixed = (word: string) =>
    (/\d/.test(word) && /[a-z]/i.test(word)) || /[a-z][A-Z]{2}/.test(word);
  return (
    /[\da-f]{8}(?:-[\da-f]{4}){3}/i.test(value) ||
    (value.match(/[a-z\d]{16,}/gi) ?? []).some(isMixed)
  );
}

/** A variable such as `$SHELL` or `$LANG` may match a default by accident, and so may a short or plain word. */
function mayBeSecret(value: string, names: readonly string[]): boolean {
  if (HOLDS_PASSWORD.test(value) || looksRandom(value)) return true;
  const isLong = value.length >= (/^[a-z]+$/i.test(value) ? 16 : 8);
  return isLong && !PATH_OR_URL.test(value) && names.some((name) => SECRET_NAME.test(name));
}

function labelOf({ names = [], name = '' }: Partial<OptionSpec & ArgSpec>): string {
  return names[0] ? flagOf(names[0]) : name;
}

/** The variable whose secret is in a default. Those that npm makes from package.json are public. */
export function variableIn(spec: ValueSpec): string | undefined {
  const { default: text = '', choices = [] } = spec;
  return Object.entries(process.env).find(
    ([name, value = '']) =>
      [value, JSON.stringify(value).slice(1, -1)].some((each) => text.includes(each)) &&
      !/^npm_(?:package|lifecycle)_/.test(name) &&
      !choices.includes(value) &&
      // An option such as `--token-host` holds no secret, so only its last word counts.
      mayBeSecret(value, [name, labelOf(spec).replace(/.*-/, '')]),
  )?.[0];
}

/** Each description is warned of once, however many manuals are made of it. */
const warned = new WeakSet<object>();

/** A copy with no colours, and with no default that holds a secret from the environment. */
export function publishable(root: CommandSpec): CommandSpec {
  const { stripVTControlCharacters } = process.getBuiltinModule('node:util');
  const warnings = new Set<string>();
  const copy = JSON.stringify(root, (_key, value) => {
    if (typeof value === 'string') return stripVTControlCharacters(value);
    if (typeof value?.default !== 'string') return value;
    const variable = variableIn(value);
    if (!variable) return value;
    warnings.add(
      `the default of ${labelOf(value)} is left out, as it holds the value of $${variable}`,
    );
    return { ...value, default: undefined, defaultValue: undefined };
  });
  if (!warned.has(root))
    for (const each of warnings) console.warn(`${root.name}: warning: ${each}`);
  warned.add(root);
  return JSON.parse(copy);
}
