import { keyOfSpec, type ParsedOptions, plainValues } from '@cmdstack/options/internal';
import { startProgress } from '../io/progress.js';
import type { Io } from '../model/context.js';
import { after } from '../model/maybe-async.js';
import { isAdded, isOption, withBuiltIn } from '../model/options.js';
import type { Scope, Ways } from '../model/records.js';
import { fullName } from '../model/scope.js';
import { withPages } from '../run/steps.js';
import type { Abilities } from './context-types.js';

export const typedWays: Ways = {
  strict: true,
  withHelp: (options = []) => withBuiltIn(options, ['help', 'h'], 'Show this help.'),
  // A later `--help` excuses what is missing or wrong in any of them.
  looksAheadFor: (option) => !isAdded(option),
  helpCommand: () => ({
    facts: {
      desc: 'Show the help of a command.',
      aliases: ['?'],
      options: typedWays.withHelp([
        { name: 'all', type: 'bool', help: 'Show the usage of every command.' },
      ]),
    },
    declaration: { args: [{ name: 'command', variadic: true }] },
    run: ({ scope, word, opts, words }) =>
      opts.all
        ? after(scope.tool.parts.texts(), ({ printAllUsage }) => printAllUsage(scope))
        : withPages(scope, ({ showHelp }) => showHelp(scope, { subcmd: word, opts, words })),
  }),
  placedLast: ['help'],
  fullName: ({ tool, parent, key }) => (parent ? `${fullName(parent)} ${key}` : tool.cli.name),
  nameOf: ({ name }) => name,
  bareHelpOn: 'stdout',
};

/** Gives a context `spawn` and `progress`. */
export function withAbilities<Base extends Io>(io: Base, { run }: Scope): Base & Abilities {
  const abilities: Omit<Abilities, keyof Io> = {
    async spawn(program, words = [], settings = {}) {
      // Reading the signal is what earns a command the time to clean up.
      io.signal.throwIfAborted();
      const { spawnProgram } = await import('../io/spawn.js');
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
