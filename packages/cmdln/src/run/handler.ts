// The last stages of a run: read the args, open the resources, run the hooks and the handler, and print.

import { checkArgs, deferredParser } from '@cmdstack/options/internal';
import type { Definition } from '../model/definition.js';
import { throwIfFailed } from '../model/errors.js';
import { checkClashes } from '../model/options.js';
import type { Action, Call } from '../model/records.js';
import type { NamedResources } from '../model/resource.js';
import type { Run } from '../model/run.js';
import { definitionAt, inherited, scopePath } from '../model/scope.js';
import { CleanupStack } from '../process/cleanup.js';
import { asOwnCode } from '../process/own-code.js';
import { commandContext, commandHookContext } from './context.js';
import { inHook, inToolHooks, withCleanup } from './hooks.js';
import type { Printer } from './print-data.js';
import { readArgs } from './read-args.js';
import type { CommandResources } from './resources.js';
import { enter, PERIODS, waitFor } from './wait.js';

/** The code of a `command()`, or of a tool's own `run`. */
export interface Handler {
  run(context: object): unknown;
  /** Absent in a form of definition that has no resources. */
  readonly deps?: NamedResources;
  /** Set for a command with data. */
  printerFor?(call: Call, context: object): Printer | Promise<Printer>;
}

/** What the steps of one call share. */
class Task {
  /** The command's resources and children. */
  readonly cleanup: CleanupStack;
  readonly context: object;
  /** The values of the resources, once they are open. */
  readonly deps = {};
  resources: CommandResources | undefined;
  printer: Printer | undefined;
  hasReadSignal = false;

  constructor(
    readonly definition: Definition,
    readonly handler: Handler,
    readonly call: Call,
    args: object,
  ) {
    this.cleanup = new CleanupStack(call.scope.run.cleanup);
    const context = commandContext(call, args, definition.globals, this.cleanup, () => {
      this.hasReadSignal = true;
    });
    this.context = this.withDeps(context);
  }

  withDeps(context: object): object {
    return this.handler.deps ? Object.assign(context, { deps: this.deps }) : context;
  }
}

/** Step 1 reads what is left of the line, and enters the hooks of the tools. */
async function runHandler(definition: Definition, handler: Handler, call: Call): Promise<void> {
  const reading = readArgs(definition.args ?? [], call);
  const task = new Task(
    definition,
    handler,
    call,
    reading instanceof Promise ? await reading : reading,
  );
  if (handler.deps) task.resources = await readResources(call, handler.deps, task.cleanup);
  if (handler.printerFor) task.printer = await handler.printerFor(call, task.context);

  const { run } = call.scope;
  const work = async () =>
    definition.skipsSetup
      ? throwIfFailed(await runWithResources(task))
      : inToolHooks(call.scope, () => runWithResources(task));
  const start = () => (task.printer ? task.printer.around(work) : work());
  run.isWriting = changesSomething(task);
  if (definition.effect == null && !definition.skipsSetup)
    run.closedPipeStatus = inherited(call.scope, 'closedPipeExitStatus');
  try {
    // A `finish` must know who called `process.exit()`, and a kept resource which run is using it.
    const needsOwner = task.resources && (task.resources.hasFinish || run.host.session);
    await (needsOwner ? asOwnCode(run, start) : start());
  } finally {
    run.isWriting = false;
  }
}

/** A command that does not say what it does, but has a `finish`, is taken to write. */
function changesSomething({ definition: { effect }, resources }: Task): boolean {
  return effect == null ? resources?.hasFinish === true : effect !== 'read';
}

/** Step 2 opens the resources, enters the command's own hook, and unwinds the cleanup stack afterwards. */
function runWithResources(task: Task): Promise<number> {
  const { call, cleanup, resources } = task;
  const { scope, record, opts } = call;
  const hookContext = () => task.withDeps(commandHookContext(scope, record, opts, cleanup));
  return withCleanup(call, cleanup, async () => {
    if (resources) Object.assign(task.deps, await resources.open());
    if (scope.run.aborted) throw scope.run.aborted.reason;
    return inHook(scope.run, record?.definition, hookContext, () => runAndPrint(task));
  });
}

/** Step 3 calls the handler, and prints what it gives. */
async function runAndPrint(task: Task): Promise<unknown> {
  const { run } = task.call.scope;
  const returned = await callHandler(task);
  const status = await (task.printer
    ? task.printer.print(returned)
    : logIfGenerator(run, returned));
  // With a `finish` still to come, the work counts only once its output has arrived.
  if (!task.resources?.hasFinish) run.isWriting = false;
  return status;
}

function callHandler(task: Task): unknown {
  const { run } = task.call.scope;
  return waitFor(run, () => enter(run, () => task.handler.run(task.context)), {
    periods: () => (task.hasReadSignal ? PERIODS.own : PERIODS.none),
    isHandler: true,
  });
}

/** Reads the options of the command's resources, if it has any. */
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
async function logIfGenerator(run: Run, returned: unknown): Promise<unknown> {
  const kind = Object(returned)[Symbol.toStringTag];
  if (kind !== 'Generator' && kind !== 'AsyncGenerator') return returned;
  return (await import('./on-demand.js')).logItems(run, returned as AsyncGenerator);
}

/** Checks the specs of a command, and gives what runs it. */
export function actionFor(definition: Definition, handler: Handler): Action {
  const { options = [], args, oneOf, anyOf } = definition;
  if (args) checkArgs(args);
  const parser = deferredParser({
    options,
    oneOf,
    anyOf,
    strict: true,
    interspersed: definition.interspersedOptions,
    allowUnknown: definition.allowUnknownOptions,
  });
  return { parser, run: (call) => runHandler(definition, handler, call) };
}
