// Turns the words of `config set` into the data that means the same in a file.

import {
  collects,
  expandHome,
  flagValue,
  formOf,
  inToolWords,
  isTuple,
  type OptionSpec,
  typeOf,
  valueReader,
} from '@cmdstack/options/internal';
import { OptionError, UsageError } from '../model/errors.js';
import type { Run } from '../model/run.js';
import type { NamedKey } from './keys.js';

/** Where the words were typed, and where they are going. */
export interface Setting {
  readonly run: Run;
  /** The folder of the file, if that is a project's, whose paths must work in any checkout. */
  readonly projectFolder: string | undefined;
}

function storedPath(word: string, { run, projectFolder }: Setting): string {
  const { isAbsolute, relative, resolve, sep } = process.getBuiltinModule('node:path');
  const isFixed =
    word === '' || word === '-' || isAbsolute(word) || expandHome(word, run.env) !== word;
  if (isFixed) return word;
  const path = resolve(run.cwd ?? '', word);
  if (projectFolder === undefined) return path;
  const short = relative(projectFolder, path).replaceAll(sep, '/') || '.';
  // The reader gives these two names a meaning of their own.
  return /^(?:-$|~(?:\/|$))/.test(short) ? `./${short}` : short;
}

/** One word, which has been checked. */
function storedItem(spec: OptionSpec, word: string, setting: Setting): unknown {
  const form = formOf(spec);
  const type = typeOf(spec);
  if (form?.isJson) return JSON.parse(word);
  if (form?.isPath) return storedPath(word, setting);
  const parsed = () => type?.parseAlone?.(undefined, '', word);
  if (type?.kind === 'count') return parsed();
  if (!type?.takesArg) return flagValue(word);
  // A time with no zone is local, and the zone may change. A day alone is UTC.
  if (type.kind === 'date' && !/^\d{4}-\d\d-\d\d$/.test(word)) return (parsed() as Date).toJSON();
  const isNumber = ['number', 'integer', 'positiveInteger'].includes(type.kind ?? '');
  return isNumber && Number.isFinite(parsed()) ? parsed() : word;
}

/** The words as the items of a value. An item of an option such as `--size <w> <h>` is a list itself. */
function itemsOf({ name, spec }: NamedKey, words: readonly string[]): (string | string[])[] {
  const { most = 1 } = formOf(spec) ?? {};
  const size = isTuple({ most }) ? most : 1;
  const isList = collects(typeOf(spec));
  if (words.length === 0 || (isList ? words.length % size !== 0 : words.length !== size)) {
    const wanted =
      size > 1 ? `${size} values${isList ? ' at a time' : ''}: ${spec.helpArg}` : 'one value';
    throw new UsageError(
      `"${name}" ${words.length === 0 && size === 1 ? 'needs a value' : `takes ${wanted}`}`,
    );
  }
  if (size > 1)
    return Array.from({ length: words.length / size }, (_, at) =>
      words.slice(at * size, (at + 1) * size),
    );
  const { delimiter } = spec;
  if (!delimiter || !typeOf(spec)?.kind) return [...words];
  return words.flatMap((word) => (word === '' ? [] : word.split(delimiter)));
}

/** Throws the error that these items would get as words. */
function check({ name, spec }: NamedKey, items: readonly unknown[], { run }: Setting): void {
  const expanded = (item: unknown): unknown =>
    Array.isArray(item)
      ? item.map(expanded)
      : typeof item === 'string'
        ? expandHome(item, run.env)
        : item;
  const read = valueReader(spec, name, true, { secrets: run.secrets, reviseFault: inToolWords });
  try {
    read(items.length === 0 ? [''] : formOf(spec)?.isPath ? items.map(expanded) : items);
  } catch (error) {
    throw new OptionError(error as Error);
  }
}

/** The value for the name of a `--no-` flag. */
function negated(key: NamedKey, words: readonly string[]): boolean {
  const isOff = words.length === 1 ? flagValue(words[0] as string) : undefined;
  if (isOff === true || (isOff === false && !typeOf(key.spec)?.takesArg)) return !isOff;
  throw new UsageError(`a "no-" key takes the value true; to turn it on, set "${key.name}"`);
}

/** Checks the words as the key's option does, and gives what to store. */
export function storedValue(key: NamedKey, words: readonly string[], setting: Setting): unknown {
  const { name, spec } = key;
  if (key.isNegated) return negated(key, words);
  if (words.length === 0 && formOf(spec)?.isOptional) {
    check(key, [true], setting);
    return true;
  }
  const items = itemsOf(key, words);
  check(key, items, setting);
  const type = typeOf(spec);
  if (type?.kind === 'map') {
    const pairs = (items as string[]).map(
      (pair) => type.parseAlone?.(undefined, name, pair) as object,
    );
    return Object.fromEntries(pairs.flatMap(Object.entries));
  }
  const stored = items.map((item) =>
    Array.isArray(item)
      ? item.map((word) => storedItem(spec, word, setting))
      : storedItem(spec, item, setting),
  );
  if (type?.array) return stored;
  if (stored[0] === null)
    throw new UsageError(`in a file, null gives "${name}" no value; unset it instead`);
  return stored[0];
}
