// What runs when a command line ends in a `command()`, or in a tool's own `run`.
import { type OptionEntry, Parser } from '@cmdstack/options';
import { loadData } from '../data/load-data.js';
import { throwIfFailed } from '../errors/exit-status.js';
import { checkArgs } from '../spec/args.js';
import type { Action } from '../spec/command-record.js';
import type { CommandSettings } from '../spec/command-settings.js';
import type { Hooks } from '../spec/context-types.js';
import { commandContext } from './context.js';
import { runInHooks } from './hooks.js';
import { readArgs } from './read-args.js';
import { enter, waitFor } from './wait.js';

interface ActionSettings {
  readonly options: readonly OptionEntry[];
  readonly hooks?: Hooks;
  readonly format?: CommandSettings['format'];
  /** Whether the `around` hooks are skipped. */
  readonly informs?: boolean;
}

export function typedAction(
  settings: CommandSettings,
  { options, hooks, format, informs }: ActionSettings,
): Action {
  const { args = [], oneOf, anyOf, globals } = settings;
  if (settings.args) checkArgs(args);
  const parser = new Parser({
    options,
    oneOf,
    anyOf,
    strict: true,
    interspersed: settings.interspersedOptions,
    allowUnknown: settings.allowUnknownOptions,
  });
  return {
    parser: () => parser,
    ...(hooks && { hooks }),
    async run(call) {
      const { scope, opts } = call;
      const read = readArgs(args, call);
      let periods = 0;
      const context = commandContext(
        scope,
        opts,
        read instanceof Promise ? await read : read,
        globals,
        () => {
          periods = 1;
        },
      );
      const start = () => enter(scope.run, () => settings.run(context));
      const handler = () => waitFor(scope.run, start, { periods: () => periods, arms: true });

      if (informs) return throwIfFailed(await handler());
      const inHooks = (work: () => unknown) => runInHooks(call, hooks, work);
      if (!format) return inHooks(handler);
      return loadData().runForData(scope.run, inHooks, handler, (value) =>
        format.call(settings, value, context),
      );
    },
  };
}
