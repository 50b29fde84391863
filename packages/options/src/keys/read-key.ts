// The grammar of an option's usage key: its flags, and then the placeholders for its values.

import { isStrings } from '../spec/check-spec.js';
import type { Form } from '../spec/form.js';
import { keyError } from './fields.js';

/** What a key says. */
export interface KeyParts extends Pick<Form, 'key' | 'isOptional' | 'most' | 'negates'> {
  /** Without dashes. The one that gives the key is first. */
  readonly names: readonly string[];
  readonly negatable: boolean;
  /** The placeholders as help shows them; `undefined` for a flag. */
  readonly helpArg: string | undefined;
}

const FLAG = /^(?:-([^-\s,|<>[\]=.])|--(\[no-])?([^-\s,|<>[\]=.](?:\.?[^\s,|<>[\]=.])*))$/;

/** A placeholder or a name as a key: `dry-run` becomes `dryRun`. */
export function camelCase(name: string): string {
  if (!name.includes('-')) return name;
  const [first, ...others] = name.split('-');
  return first + others.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}

function readValues(
  usage: string,
  text: string,
): Pick<KeyParts, 'isOptional' | 'most' | 'helpArg'> {
  if (text === '') return { isOptional: false, most: 0, helpArg: undefined };
  const labels = (text.match(/[^<>[\]]+(?=[>\]])/g) ?? []).map((label) =>
    label.replace(/^=|\.\.\.$/g, '').toUpperCase(),
  );
  const helpArg = labels.join(' ');
  const isMany = /\.\.\.[>\]]/.test(text);
  if (/^\[=[^<>[\]]+]$/.test(text) && !isMany) return { isOptional: true, most: 0, helpArg };
  if (/^ +\[[^=<>[\]][^<>[\]]*]$/.test(text) || /^(?: +|=)<[^<>[\]]+>$/.test(text)) {
    return { isOptional: text.endsWith(']'), most: isMany ? Infinity : 1, helpArg };
  }
  if (/^(?: +<[^<>[\]]+>)+$/.test(text) && !isMany) {
    return { isOptional: false, most: labels.length, helpArg };
  }
  const forms = '<value>, [value], [=value], <values...>, [values...] or <first> <second>';
  throw keyError('option', usage, `after the flags, write one of ${forms}`);
}

function wrongFlag(usage: string, flag: string): TypeError {
  const isWord = /^-?\w[\w-]+$/.test(flag);
  const mended = isWord && usage === flag ? `--${flag.replace(/^-/, '')}` : '-o, --out <dir>';
  return keyError('option', usage, `"${flag}" is not a flag; write a key such as "${mended}"`);
}

function readParts(usage: string): KeyParts {
  const end = /(?:=| +)<|\[=| +\[/.exec(usage)?.index ?? usage.length;
  const flags = usage.slice(0, end).split(/ *[,|] *| +/);
  const found = flags.map((flag) => {
    const [, letter, maybeNo, long] = FLAG.exec(flag) ?? [];
    if ((letter ?? long) === undefined) throw wrongFlag(usage, flag);
    return { name: (letter ?? long) as string, isLong: long !== undefined, maybeNo };
  });
  const main = found.findLast(({ isLong }) => isLong) ?? (found[0] as (typeof found)[number]);
  const negatable = found.some(({ maybeNo }) => maybeNo);
  const negates = !negatable && main.name.startsWith('no-') && main.name !== 'no-';
  const values = readValues(usage, usage.slice(end));
  if ((negates || negatable) && values.helpArg !== undefined) {
    const example = '"--out <dir>" and "--no-out"';
    throw keyError(
      'option',
      usage,
      `a --no- flag takes no value; write two keys, such as ${example}`,
    );
  }
  return {
    key: camelCase(negates ? main.name.slice(3) : main.name),
    names: [...new Set([main, ...found].map(({ name }) => name))],
    negatable,
    negates,
    ...values,
  };
}

/** Most keys have this shape, and the general grammar takes several times as long to read one. */
const COMMON_KEY = /^(?:-(\w), )?--(?!no-)(\w[\w-]+)(?: <(\w+)>)?$/;

function readCommon(usage: string): KeyParts | undefined {
  const found = COMMON_KEY.exec(usage);
  if (!found) return undefined;
  const name = found[2] as string;
  const helpArg = found[3]?.toUpperCase();
  return {
    key: camelCase(name),
    names: found[1] ? [name, found[1]] : [name],
    negatable: false,
    negates: false,
    isOptional: false,
    most: helpArg ? 1 : 0,
    helpArg,
  };
}

// Commands often have the same keys, and a new string is slow to use as a property's name.
const read = new Map<string, KeyParts>();

export function readKey(usage: string): KeyParts {
  const known = read.get(usage);
  if (known) return known;
  const parts = readCommon(usage) ?? readParts(usage.trim());
  if (read.size < 10_000) read.set(usage, parts);
  return parts;
}

/** The names in the `deprecatedAliases` of the option with this key. */
export function readOldNames(usage: string, flags: unknown): string[] {
  const wrong = (problem: string) => keyError('option', usage, `"deprecatedAliases" ${problem}`);
  if (!isStrings(flags) || !flags.every((flag) => FLAG.test(flag))) {
    throw wrong('must be a list of flags, such as ["--old-name", "-o"]');
  }
  const { negatable, negates } = readKey(usage);
  const names = flags.map((flag) => {
    const [, no, name] = /^--?(no-(?=.)|\[no-])?(.*)/.exec(flag) as string[];
    if (!no || negatable) return name as string;
    // The old variable and config key would mean the opposite of the new ones.
    if (!negates || no !== 'no-')
      throw wrong(`may hold "${flag}" only if the key is a --${no} flag too`);
    return no + name;
  });
  return [...new Set(names)];
}
