import type { CommandSpec, OptionSpec } from './spec.js';

/**
 * This inherits from the option, because a copy would lose the non-enumerable `complete` function.
 */
function shown(option: OptionSpec): OptionSpec {
  return Object.create(option, { hidden: { value: false } });
}

/** The same spec, with nothing in it hidden. */
export function withHiddenShown(spec: CommandSpec): CommandSpec {
  return {
    ...spec,
    hidden: false,
    aliases: [...(spec.aliases ?? []), ...(spec.hiddenAliases ?? [])],
    options: (spec.options ?? []).map(shown),
    commands: (spec.commands ?? []).map(withHiddenShown),
  };
}
