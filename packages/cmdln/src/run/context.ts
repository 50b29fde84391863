// Makes the contexts that handlers and hooks get.

import type { Writable } from 'node:stream';
import {
  builtInName,
  isAdded,
  keyOfSpec,
  mainFlag,
  type OptionSpec,
  type ParsedOptions,
  plainValues,
  valueReader,
} from '@cmdstack/options/internal';
import { type Cleanups, startChild } from '../children/start-child.js';
import type { Entries } from '../model/args.js';
import { GLOBALS_SCOPE } from '../model/config-source.js';
import type { ExtendedIo, Io, RunContext } from '../model/context.js';
import { isOption } from '../model/options.js';
import type { Call, CommandRecord, Scope } from '../model/records.js';
import { definitionAt, isJson, rootOf, scopePath } from '../model/scope.js';
import { startProgress } from '../terminal/progress.js';
import { abortableStdin } from './abort-reads.js';
import { type AskSettings, ask, confirm, isInteractive } from './questions.js';

/** Gives each declared option that no tool above has its default. */
function addAbsent(
  merged: Record<string, unknown>,
  declared: Entries,
  present: readonly OptionSpec[],
): void {
  for (const spec of declared.filter(isOption)) {
    const key = keyOfSpec(spec);
    if (present.some((entry) => keyOfSpec(entry) === key)) continue;
    const flag = mainFlag(spec);
    if (spec.required)
      throw new TypeError(`"globals" requires "${flag}", but no tool above has that option`);
    const value = valueReader(spec, flag, true)([]);
    if (value !== undefined) merged[key] = value;
  }
}

/** `declared` is the `globals` setting, from which the types of the values were inferred. */
function globalsOf(above: Scope | undefined, declared: Entries = []): object {
  const scopes = scopePath(above);
  const levels = scopes.flatMap(({ opts }) => opts ?? []);
  const entries = levels.flatMap((opts) => Object.entries(opts));
  const present = scopes.flatMap(({ tool }) => tool.definition.options).filter(isOption);
  const noInput = present.find((spec) => builtInName(spec) === 'no-input');
  const ours = ['_args', '_order', noInput && keyOfSpec(noInput)];
  const merged = Object.fromEntries(entries.filter(([key]) => !ours.includes(key)));

  if (declared.length > 0) addAbsent(merged, declared, present);
  const order = levels.reverse().flatMap((opts) => opts._order ?? []);
  return Object.defineProperties(merged, {
    _order: { value: order },
    [GLOBALS_SCOPE]: { value: above },
  });
}

export function ioOf(scope: Scope, onSignalRead?: () => void): Io {
  const { run } = scope;
  return {
    env: run.env,
    get stdin() {
      return abortableStdin(run);
    },
    get stdout() {
      return (isJson(scope) ? run.stderr : run.stdout) as Writable;
    },
    get stderr() {
      return run.stderr as Writable;
    },
    get signal() {
      onSignalRead?.();
      return run.signal;
    },
    get interactive() {
      return isInteractive(scope);
    },
    ask: ((question: string, settings?: AskSettings) =>
      ask(scope, question, settings)) as Io['ask'],
    confirm: (question) => confirm(scope, question),
  };
}

/** Gives a context `spawn` and `progress`. */
export function extendIo<Base extends Io>(
  io: Base,
  { run }: Scope,
  cleanup: Cleanups = run.cleanup,
): Base & ExtendedIo {
  const methods: Omit<ExtendedIo, keyof Io> = {
    spawn: (...request) => startChild(run, io, cleanup, ...request),
    progress: (text, settings) => startProgress(run, text, settings),
  };
  return Object.assign(io, methods);
}

function sharedContext(
  scope: Scope,
  record: CommandRecord | undefined,
  globals: object,
  opts: ParsedOptions | undefined,
  cleanup?: Cleanups,
  onSignalRead?: () => void,
): RunContext {
  const root = rootOf(scope);
  const context = Object.assign(ioOf(scope, onSignalRead), {
    opts: opts ?? { _args: [], _order: [] },
    globals,
    state: scope.run.state,
    root: root.tool.handle,
    rootOptionWords: root.optionWords ?? [],
  });
  const { options = [], usesKeys } = definitionAt(scope, record);
  if (usesKeys) {
    const added = options.filter(isOption).filter(isAdded).map(keyOfSpec);
    Object.assign(extendIo(context, scope, cleanup), { opts: plainValues(context.opts, added) });
  }
  return context;
}

/** The context for a handler. A tool's own `run` has that tool's options, so they are no globals. */
export function commandContext(
  { scope, record, opts }: Call,
  args: object,
  declared: Entries | undefined,
  cleanup: Cleanups,
  onSignalRead: () => void,
): RunContext {
  const globals = globalsOf(record ? scope : scope.parent, declared);
  return Object.assign(sharedContext(scope, record, globals, opts, cleanup, onSignalRead), {
    args,
  });
}

export function toolHookContext(scope: Scope, opts = scope.opts): RunContext {
  const globals = globalsOf(scope.parent, scope.tool.definition.globals);
  return Object.assign(sharedContext(scope, undefined, globals, opts), { command: scope.command });
}

export function commandHookContext(
  scope: Scope,
  record: CommandRecord | undefined,
  opts: ParsedOptions | undefined,
  cleanup?: Cleanups,
): RunContext {
  const context = sharedContext(scope, record, globalsOf(scope), opts, cleanup);
  return Object.assign(context, { command: scope.command });
}
