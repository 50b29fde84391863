// Makes the contexts that handlers and hooks get.
import type { Readable, Writable } from 'node:stream';
import { internal, type ParsedOptions } from '@cmdstack/options';
import { loadPrompt } from '../prompt/load-prompt.js';
import { isOption, namesOf } from '../spec/built-in-options.js';
import type { CommandContext, HookContext, SharedContext } from '../spec/context-types.js';
import type { Entries } from '../spec/spec-types.js';
import { lineage, rootOf, type Scope } from './scope.js';

const keyOf = (entry: Entries[number]) => internal.keyOf(namesOf(entry)[0] ?? '');

/** `declared` is what the code says that the tools above have, and what its types rest on. */
function globalsOf(above: Scope | undefined, declared: Entries = []): HookContext['globals'] {
  const scopes = lineage(above);
  const levels = scopes.flatMap(({ opts }) => opts ?? []);
  const entries = levels.flatMap((opts) => Object.entries(opts));
  const merged = Object.fromEntries(entries.filter(([key]) => key !== '_args' && key !== '_order'));

  for (const spec of declared.filter(isOption)) {
    const key = keyOf(spec);
    if (scopes.some(({ tool }) => tool.cli.options.some((entry) => keyOf(entry) === key))) continue;
    const flag = internal.mainFlag(spec);
    if (spec.required)
      throw new TypeError(`"globals" requires "${flag}", but no tool above has that option`);
    const value = internal.valueReader(spec, flag, true)([]);
    if (value !== undefined) merged[key] = value;
  }
  const order = levels.reverse().flatMap((opts) => opts._order ?? []);
  return Object.defineProperty(merged, '_order', { value: order }) as HookContext['globals'];
}

function sharedContext(
  scope: Scope,
  globals: HookContext['globals'],
  opts: ParsedOptions | undefined,
  onSignalRead?: () => void,
): SharedContext<Entries, Entries> {
  const { run } = scope;
  const root = rootOf(scope);
  return {
    opts: opts ?? { _args: [], _order: [] },
    globals,
    env: run.env,
    state: run.state,
    root: root.tool.cli,
    rootOptionWords: root.optionWords ?? [],
    get stdin() {
      return run.stdin as Readable;
    },
    get stdout() {
      return (run.isJson ? run.stderr : run.stdout) as Writable;
    },
    get stderr() {
      return run.stderr as Writable;
    },
    get signal() {
      onSignalRead?.();
      return run.signal;
    },
    get interactive() {
      return run.interactive;
    },
    ask: (question, settings) => loadPrompt().ask(run, question, settings?.secret),
    confirm: (question) => loadPrompt().confirm(run, question),
  };
}

/** The context for a handler. A tool's own `run` has that tool's options, so they are no globals. */
export function commandContext(
  scope: Scope,
  opts: ParsedOptions,
  args: object,
  declared: Entries | undefined,
  onSignalRead: () => void,
): CommandContext {
  const globals = globalsOf(opts === scope.opts ? scope.parent : scope, declared);
  return Object.assign(sharedContext(scope, globals, opts, onSignalRead), {
    args,
  }) as CommandContext;
}

export function toolHookContext(scope: Scope, opts = scope.opts): HookContext {
  const globals = globalsOf(scope.parent, scope.tool.settings.globals);
  return Object.assign(sharedContext(scope, globals, opts), { command: scope.command });
}

export function commandHookContext(scope: Scope, opts: ParsedOptions | undefined): HookContext {
  return Object.assign(sharedContext(scope, globalsOf(scope), opts), { command: scope.command });
}
