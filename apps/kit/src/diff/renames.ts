// Follows the old names that `deprecatedAliases` keeps.

import type { CommandSpec } from '@cmdstack/completion';
import { kebabCase } from '@cmdstack/options/internal';

/** One spelling for a config key such as `issue.dryRun`. */
export const spelled = (key: string): string => key.split('.').map(kebabCase).join('.');

/** A config key with the new names of its sections and its option. */
export function renamedKey({ commands = [], options = [] }: CommandSpec, key: string): string {
  const isAmong = (wanted: string, names: readonly string[] = []) =>
    names.some((name) => spelled(name) === spelled(wanted));
  // A resource's keys are at the top, but its options are described with each command that uses it.
  const shared = ({ options = [], commands = [] }: CommandSpec): typeof options => [
    ...options.filter(({ form }) => form?.resource),
    ...commands.flatMap(shared),
  ];
  const option = [...options, ...commands.flatMap(shared)].find(
    ({ deprecatedAliases = [], form }) =>
      isAmong(
        key,
        deprecatedAliases.map((name) => (form?.negates ? name.replace(/^no-/, '') : name)),
      ),
  );
  if (option) return option.form?.key ?? key;

  const [section = '', ...rest] = key.split('.');
  const command = commands.find(({ name, deprecatedAliases = [] }) =>
    isAmong(section, [name, ...deprecatedAliases]),
  );
  if (!command) return key;
  return rest.length > 0 ? `${command.name}.${renamedKey(command, rest.join('.'))}` : command.name;
}
