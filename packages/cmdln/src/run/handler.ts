// The last stages of a run: read the args, open the resources, run the hooks and the handler, and print.

import { BaseParser } from '@cmdstack/options/internal';
import { checkArgs } from '../model/args.js';
import type { Definition } from '../model/definition.js';
import { throwIfFailed } from '../model/errors.js';
import { checkClashes } from '../model/options.js';
import type { Action, Call } from '../model/records.js';
import type { NamedResources } from '../model/resource.js';
import { definitionAt, scopePath } from '../model/scope.js';
import { commandContext } from './context.js';
import { type Provision, runInHooks } from './hooks.js';
import { readArgs } from './read-args.js';
import { enter, waitFor } from './wait.js';

/** Runs some work inside a command's resources and `around` hooks. */
export type InHooks = (work: () => unknown) => Promise<void>;

/** The code of a `command()`, or of a tool's own `run`. */
export interface Handler {
  run(context: object): unknown;
  /** Absent in a form of definition that has no resources. */
  readonly deps?: NamedResources;
  /** For a command with data: calls `start` inside the hooks, and prints what that gives. */
  printData?(call: Call, context: object, inHooks: InHooks, start: () => unknown): Promise<void>;
}

async function resourcesFor(call: Call, deps: NamedResources): Promise<Provision> {
  const { scope, record } = call;
  // A lazy command is first seen here, so its options could not be checked when its tool was defined.
  const above = scopePath(record ? scope : scope.parent).flatMap(
    ({ tool }) => tool.definition.options,
  );
  checkClashes(
    definitionAt(scope, record).options ?? [],
    record ? 'the command' : 'the tool',
    above,
  );
  if (Object.keys(deps).length === 0) return { fields: { deps: {} } };
  return (await import('./on-demand.js')).provide(call, deps);
}

async function runHandler(definition: Definition, handler: Handler, call: Call): Promise<unknown> {
  const { run } = call.scope;
  const reading = readArgs(definition.args ?? [], call);
  const args = reading instanceof Promise ? await reading : reading;
  let periods = 0;
  const context = commandContext(call, args, definition.globals, () => {
    periods = 1;
  });
  const provision = handler.deps && (await resourcesFor(call, handler.deps));
  Object.assign(context, provision?.fields);

  const start = () =>
    waitFor(run, () => enter(run, () => handler.run(context)), {
      periods: () => periods,
      arms: true,
    });
  if (definition.skipsSetup) return throwIfFailed(await start());
  const inHooks: InHooks = (work) => runInHooks(call, call.record?.definition, work, provision);
  return handler.printData ? handler.printData(call, context, inHooks, start) : inHooks(start);
}

/** Checks the specs of a command, and gives what runs it. */
export function actionFor(definition: Definition, handler: Handler): Action {
  const { options = [], args, oneOf, anyOf } = definition;
  if (args) checkArgs(args);
  const parser = new BaseParser({
    options,
    oneOf,
    anyOf,
    strict: true,
    interspersed: definition.interspersedOptions,
    allowUnknown: definition.allowUnknownOptions,
  });
  return { parser: () => parser, run: (call) => runHandler(definition, handler, call) };
}
