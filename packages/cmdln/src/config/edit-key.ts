// Sets or removes a key in the text of a config file, under whichever of its names the file has it.

import { isSection, quoted } from '@cmdstack/options/internal';
import type { Config } from '../model/config-source.js';
import type { CommandRecord } from '../model/records.js';
import { removeKey, renameKey, setValue } from './edit-json.js';
import { type Key, nameOf, namingOf } from './keys.js';
import { parseJson } from './parse-json.js';
import { oldSectionsOf, sectionKey, spelled } from './sections.js';

type Path = readonly string[];

interface Entry {
  readonly path: Path;
  readonly value: unknown;
}

function valueAt(text: string, path: Path): unknown {
  const inner = (holder: unknown, name: string) =>
    isSection(holder) && Object.hasOwn(holder, name) ? holder[name] : undefined;
  return path.reduce(inner, parseJson(text, {}));
}

function sectionAt(text: string, path: Path): Config {
  const value = valueAt(text, path);
  return isSection(value) ? value : {};
}

/** Every key in an object, at any depth. */
function entriesIn(values: unknown, above: Path = []): Entry[] {
  return Object.entries(isSection(values) ? values : {}).flatMap(([name, value]) => {
    const path = [...above, name];
    return [{ path, value }, ...entriesIn(value, path)];
  });
}

/** Each place in a file that gives a key, with the name that it has there within its section. */
function placesOf(text: string, key: Key) {
  let holders: Entry[] = [{ path: [], value: parseJson(text, {}) }];
  for (const record of key.sections) {
    const names = [record.name, ...oldSectionsOf(record)].map(spelled);
    holders = holders.flatMap(({ path, value: holder }) =>
      Object.entries(isSection(holder) ? holder : {})
        .filter(([name]) => names.includes(spelled(name)))
        .map(([name, value]) => ({ path: [...path, name], value })),
    );
  }
  return holders
    .flatMap(({ path, value }) => entriesIn(value, path))
    .flatMap((entry) => {
      const naming = namingOf(key, entry.path.slice(key.sections.length).join('.'));
      return naming ? { ...entry, ...naming } : [];
    });
}

/** Finds the section that a key belongs in. One that has only an old name is renamed. */
function enter(text: string, above: Path, record: CommandRecord): [text: string, path: Path] {
  const values = sectionAt(text, above);
  const current = sectionKey(values, record.name);
  if (current !== undefined) return [text, [...above, current]];
  const path = [...above, record.name];
  const old = oldSectionsOf(record)
    .map((name) => sectionKey(values, name))
    .find((name) => name !== undefined);
  const canRename = old !== undefined && !Object.hasOwn(values, record.name);
  return [canRename ? renameKey(text, [...above, old], record.name) : text, path];
}

/** Throws if a value would be lost to make room for a section. */
function checkRoom(text: string, path: Path): void {
  for (let length = 1; length < path.length; length++) {
    const value = valueAt(text, path.slice(0, length));
    if (value == null || isSection(value)) continue;
    const holder = quoted(path.slice(0, length).join('.'));
    throw new Error(`${holder} is not an object, and so cannot hold ${quoted(path.join('.'))}`);
  }
}

/** The path for a new key. An option such as `--cover.dir` goes in an object. */
function newPath(text: string, section: Path, key: Key): Path {
  const path = [...section];
  for (const name of nameOf(key.spec).split('.'))
    path.push(sectionKey(sectionAt(text, path), name) ?? name);
  return path;
}

function startsWith(path: Path, start: Path): boolean {
  return start.every((name, at) => path[at] === name);
}

/** `isCommand` says that the key's name is a command's too, so that an object there is that command's section. */
export function withKey(original: string, key: Key, value: unknown, isCommand: boolean): string {
  let text = original;
  let section: Path = [];
  for (const record of key.sections) [text, section] = enter(text, section, record);

  // The reader takes the first name that has a value, and prefers a current name to an old one.
  const here = placesOf(text, key).filter(({ path }) => startsWith(path, section));
  const rank = (each: (typeof here)[number]) =>
    2 * Number(each.isOld) + Number(each.value === null);
  const [place] = here.sort((a, b) => rank(a) - rank(b));
  if (isCommand && (isSection(value) || isSection(place?.value)))
    throw new Error(`${quoted(key.name)} cannot be both an option's value and a command's section`);

  let path = newPath(text, section, key);
  if (place && !place.isOld && !place.isNegated) {
    path = place.path;
  } else if (place?.path.length === section.length + 1 && here.length === 1) {
    path = [...section, nameOf(key.spec)];
    text = renameKey(text, place.path, nameOf(key.spec));
  }
  checkRoom(text, path);
  text = setValue(text, path, value);
  const isSame = (other: Path) => other.length === path.length && startsWith(other, path);
  return placesOf(text, key)
    .filter((other) => !isSame(other.path))
    .reduce((rest, other) => removeKey(rest, other.path), text);
}

/**
 * Removes every place that gives one of `keys`, or that has the name `typed`, which need not be a key
 * of the tool's. An object that `isKept` stays. A name that `isInValue`, such as a map's, is the user's
 * data: it counts only as it is spelled, and the objects around it stay.
 */
export function withoutKey(
  text: string,
  keys: readonly Key[],
  typed: string,
  { isKept, isInValue }: { readonly isKept: boolean; readonly isInValue: boolean },
): string {
  const all = entriesIn(parseJson(text, {}));
  const exact = all.filter(({ path }) => path.join('.') === typed);
  const named =
    exact.length > 0 || isInValue
      ? exact
      : all.filter(({ path }) => spelled(path.join('.')) === spelled(typed));
  const holdsKeys = ({ value }: Entry) => isSection(value) && Object.keys(value).length > 0;
  return [...named, ...keys.flatMap((key) => placesOf(text, key))]
    .filter((entry) => !(isKept && holdsKeys(entry)))
    .reduce((rest, { path }) => removeKey(rest, path, !isInValue), text);
}
