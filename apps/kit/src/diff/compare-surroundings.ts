// What a command offers beside its words: its config files, and its tool for agents.

import type { CommandSpec, ConfigSpec } from '@cmdstack/completion';
import type { Finding } from './finding.js';
import { breaking, missingFrom, safe } from './finding.js';
import { renamedKey, spelled } from './renames.js';

/** A description from an earlier release has its config files only as help shows them. */
function placesFromHelp(texts: readonly string[] = []): ConfigSpec['places'] {
  return texts
    .filter((text) => !text.startsWith('the file given to '))
    .map((text) => ({
      paths: text
        .replace(/ \(or under .*|, in the working folder.*/, '')
        .replaceAll('%APPDATA%', '~/.config')
        .split(' or '),
      searchesParents: text.endsWith('above it'),
    }));
}

/** Each place that config is read from. An option that names a file is compared as an option. */
function configPlaces({ config, configFiles }: CommandSpec): string[] {
  return (config?.places ?? placesFromHelp(configFiles))
    .flatMap(({ paths, searchesParents }) =>
      searchesParents ? [...paths, `${paths[0]} above the working folder`] : paths,
    )
    .map((place) => place.replaceAll('\\', '/'));
}

export function* compareConfig(old: CommandSpec, now: CommandSpec): Generator<Finding> {
  const [before, after] = [configPlaces(old), configPlaces(now)];
  for (const place of missingFrom(after, before))
    yield breaking(`the config file ${place} is no longer read`);
  for (const place of missingFrom(before, after)) yield safe(`the config file ${place} is new`);
  const keysOf = ({ config }: CommandSpec) =>
    config?.projectKeys?.map((key) => renamedKey(now, key));
  yield* compareProjectKeys(keysOf(old), keysOf(now), before.length > 0);
}

/** The keys that no entry of `list` covers. A key may be in any case, and a section covers its keys. */
function uncovered(keys: readonly string[], list: readonly string[]): string[] {
  const covers = (each: string, key: string) => `${spelled(key)}.`.startsWith(`${spelled(each)}.`);
  return keys.filter((key) => !list.some((each) => covers(each, key)));
}

function* compareProjectKeys(
  old: ConfigSpec['projectKeys'],
  now: ConfigSpec['projectKeys'],
  hadFiles: boolean,
): Generator<Finding> {
  if (old && now) {
    for (const key of uncovered(old, now))
      yield breaking(`a project file may no longer set ${key}`);
    for (const key of uncovered(now, old)) yield safe(`a project file may now set ${key}`);
  } else if (now?.length && hadFiles) {
    yield breaking(`a project file may now set only ${now.join(', ')}`);
  } else if (old?.length) {
    yield safe('a project file is no longer limited to some keys');
  }
}

export function* compareEffect(
  { effect: old }: CommandSpec,
  { effect: now }: CommandSpec,
): Generator<Finding> {
  if (old === now) return;
  if (!now) yield breaking('it is no longer offered to agents');
  else yield safe(old ? `its effect changed from ${old} to ${now}` : 'it is now offered to agents');
}
