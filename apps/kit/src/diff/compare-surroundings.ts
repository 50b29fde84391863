// What a command offers beside its words: its config files, and its tool for agents.

import type { CommandSpec, ConfigSpec } from '@cmdstack/completion';
import type { Finding } from './finding.js';
import { breaking, missingFrom, safe } from './finding.js';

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
}

export function* compareEffect(
  { effect: old }: CommandSpec,
  { effect: now }: CommandSpec,
): Generator<Finding> {
  if (old === now) return;
  if (!now) yield breaking('it is no longer offered to agents');
  else yield safe(old ? `its effect changed from ${old} to ${now}` : 'it is now offered to agents');
}
