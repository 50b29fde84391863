// The last stages of a run: read the args, open the resources, run the hooks and the handler, and print.

import { BaseParser } from '@cmdstack/options/internal';
import { checkArgs } from '../model/args.js';
import type { Definition } from '../model/definition.js';
import { throwIfFailed } from '../model/errors.js';
import { checkClashes } from '../model/options.js';
import type { Action, Call } from '../model/records.js';
import type { NamedResources } from '../model/resource.js';
import type { Run } from '../model/run.js';
import { definitionAt, scopePath } from '../model/scope.js';
import { CleanupStack } from '../process/cleanup.js';
import { commandContext, commandHookContext } from './context.js';
import type { InHooks } from './hooks.js';
import { inHook, inToolHooks, withCleanup } from './hooks.js';
import { readArgs } from './read-args.js';
import { enter, waitFor } from './wait.js';

/** The code of a `command()`, or of a tool's own `run`. */
export interface Handler {
  run(context: object): unknown;
  /** Absent in a form of definition that has no resources. */
  readonly deps?: NamedResources;
  /** For a command with data: calls `start` inside the hooks, and prints what that gives. */
  printData?(call: Call, context: object, inHooks: InHooks, start: () => unknown): Promise<void>;
}

/** Reads the options of the command's resources. It gives a function that opens them, if there are any. */
async function readResources(call: Call, deps: NamedResources, cleanup: CleanupStack) {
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
  if (Object.keys(deps).length === 0) return undefined;
  return (await import('./on-demand.js')).prepareResources(call, deps, cleanup);
}

/** A generator has not run yet when it is returned. With no `format` or `table`, its items are logged. */
async function runIfGenerator(run: Run, returned: unknown): Promise<unknown> {
  const result = await returned;
  const isGenerator = /^(?:Async)?Generator$/.test(Object(result)[Symbol.toStringTag]);
  return isGenerator
    ? (await import('./on-demand.js')).logItems(run, result as AsyncGenerator)
    : result;
}

async function runHandler(definition: Definition, handler: Handler, call: Call): Promise<unknown> {
  const { scope, record, opts } = call;
  const { run } = scope;
  const reading = readArgs(definition.args ?? [], call);
  const args = reading instanceof Promise ? await reading : reading;

  const cleanup = new CleanupStack(run.cleanup);
  let periods = 0;
  const context = commandContext(call, args, definition.globals, cleanup, () => {
    periods = 1;
  });
  const fields = handler.deps && { deps: {} };
  const open = handler.deps && (await readResources(call, handler.deps, cleanup));
  Object.assign(context, fields);

  const start = () =>
    waitFor(run, () => enter(run, () => handler.run(context)), {
      periods: () => periods,
      isHandler: true,
    });
  if (definition.skipsSetup) return throwIfFailed(await start());

  const hookContext = () => Object.assign(commandHookContext(scope, record, opts, cleanup), fields);
  const inHooks: InHooks = (work) => {
    run.isWriting = definition.effect === 'write' || definition.effect === 'destructive';
    const untilDone = async () => {
      const result = await work();
      run.isWriting = false;
      return result;
    };
    return inToolHooks(scope, () =>
      withCleanup(call, cleanup, async () => {
        if (open) Object.assign(fields?.deps ?? {}, await open());
        if (run.aborted) throw run.aborted.reason;
        return inHook(run, record?.definition, hookContext, untilDone);
      }),
    ).finally(() => {
      run.isWriting = false;
    });
  };
  if (handler.printData) return handler.printData(call, context, inHooks, start);
  return inHooks(() => runIfGenerator(run, start()));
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
