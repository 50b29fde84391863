// The ways of a `tool()`, and of its `command()` wherever that stands.

import { keyOfSpec, type ParsedOptions, plainValues } from '@cmdstack/options/internal';
import { after } from '../core/maybe-async.js';
import type { Scope, Ways } from '../core/records.js';
import { typedWays } from '../define/typed-ways.js';
import { startProgress } from '../output/progress.js';
import { isAdded, isOption, withBuiltIn } from '../spec/built-in-options.js';
import type { Io } from '../spec/run-context.js';
import type { Abilities } from './context-types.js';

/** Gives a context `spawn` and `progress`. */
export function withAbilities<Base extends Io>(io: Base, { run }: Scope): Base & Abilities {
  const abilities: Omit<Abilities, keyof Io> = {
    async spawn(program, words = [], settings = {}) {
      // Reading the signal is what earns a command the time to clean up.
      io.signal.throwIfAborted();
      const { spawnProgram } = await import('../parts/spawn.js');
      return spawnProgram(run, io, program, words, settings);
    },
    progress: (text, settings) => startProgress(run, text, settings?.total),
  };
  return Object.assign(io, abilities);
}

export const keyedWays: Ways = {
  ...typedWays,
  bareHelpOn: 'stderr',
  enrich(context, scope, options) {
    const added = options.filter(isOption).filter(isAdded).map(keyOfSpec);
    withAbilities(context, scope).opts = plainValues(context.opts as ParsedOptions, added);
  },
  helpCommand(tool) {
    const { facts, run, ...others } = typedWays.helpCommand(tool);
    const options = withBuiltIn(facts.options ?? [], ['json'], 'Print the description as JSON.');
    return {
      ...others,
      facts: { ...facts, options },
      run: (call) =>
        call.opts.json
          ? after(tool.parts.texts(), (part) => part.printDescription(call.scope, call.words))
          : run(call),
    };
  },
};
