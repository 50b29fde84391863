import type { CommandSpec, OptionSpec } from './spec.js';

/** Not a copy, which would lose a `complete` function that is not enumerable. */
function shown(option: OptionSpec): OptionSpec {
  return Object.create(option, { hidden: { value: false } });
}

/** The same spec, with nothing in it hidden. */
export function revealed(spec: CommandSpec): CommandSpec {
  return {
    ...spec,
    hidden: false,
    aliases: [...(spec.aliases ?? []), ...(spec.hiddenAliases ?? [])],
    options: (spec.options ?? []).map(shown),
    commands: (spec.commands ?? []).map(revealed),
  };
}
