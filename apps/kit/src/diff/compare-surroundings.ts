// What a command offers beside its words: its config files, and its tool for agents.

import type { CommandSpec } from '@cmdstack/completion';
import type { Finding } from './finding.js';
import { breaking, missingFrom, safe } from './finding.js';

/**
 * Each place that config is read from. A description has them as help shows them, and descriptions from
 * earlier releases must still compare. An option that names a file is compared as an option.
 */
function configPlaces({ configFiles = [] }: CommandSpec): string[] {
  return configFiles
    .filter((text) => !text.startsWith('the file given to '))
    .flatMap((text) => {
      const paths = text
        .replace(/ \(or under .*|, in the working folder.*/, '')
        .replaceAll('\\', '/')
        .replaceAll('%APPDATA%', '~/.config')
        .split(' or ');
      return text.endsWith('above it') ? [...paths, `${paths[0]} above the working folder`] : paths;
    });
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
