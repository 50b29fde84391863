// What runs when a command line ends in a `command()`, or in a tool's own `run`.

import { BaseParser, type OptionEntry } from '@cmdstack/options/internal';
import type { View } from '../io/view.js';
import { checkArgs, type Entries } from '../model/args.js';
import type { Declaration, HookSet } from '../model/definition.js';
import { throwIfFailed } from '../model/errors.js';
import { after, type MaybeAsync } from '../model/maybe-async.js';
import type { Call, Runnable } from '../model/records.js';
import type { SharedBasics } from '../model/settings.js';
import { commandContext } from './context.js';
import { type Provision, runInHooks } from './hooks.js';
import { runForData } from './print-data.js';
import { readArgs } from './read-args.js';
import { enter, waitFor } from './wait.js';

/** A command that is declared by specs, in whichever form those were written. */
export interface Definition {
  readonly declaration: Declaration;
  /** With those that we add. */
  readonly options: readonly OptionEntry[];
  readonly settings: SharedBasics & { run(context: object): unknown };
  readonly globals?: Entries | undefined;
  readonly hooks?: HookSet | undefined;
  /** Whether the `around` hooks are skipped. */
  readonly informs?: boolean | undefined;
  /** Reads what else the command needs, before anything is started. */
  provide?(call: Call): MaybeAsync<Provision>;
  /** For a command with data: how that is shown. */
  view?(call: Call, context: object): MaybeAsync<View>;
}

async function runDefined(definition: Definition, call: Call): Promise<unknown> {
  const { declaration, settings, hooks } = definition;
  const { run } = call.scope;
  const read = readArgs(declaration.args ?? [], call);
  let periods = 0;
  const onSignalRead = () => {
    periods = 1;
  };
  const args = read instanceof Promise ? await read : read;
  const context = commandContext(call, args, definition.globals, onSignalRead);
  const provision = definition.provide && (await definition.provide(call));
  Object.assign(context, provision?.fields);

  const start = () => enter(run, () => settings.run(context));
  const handler = () => waitFor(run, start, { periods: () => periods, arms: true });
  if (definition.informs) return throwIfFailed(await handler());
  const inHooks = (work: () => unknown) => runInHooks(call, hooks, work, provision);
  if (!definition.view) return inHooks(handler);
  return after(definition.view(call, context), (view) => runForData(run, inHooks, handler, view));
}

export function typedAction(definition: Definition): Runnable {
  const { declaration, options, settings, hooks } = definition;
  if (declaration.args) checkArgs(declaration.args);
  const parser = new BaseParser({
    options,
    oneOf: declaration.oneOf,
    anyOf: declaration.anyOf,
    strict: true,
    interspersed: settings.interspersedOptions,
    allowUnknown: settings.allowUnknownOptions,
  });
  const action = { parser: () => parser, hooks, run: (call: Call) => runDefined(definition, call) };
  return { declaration, action };
}
