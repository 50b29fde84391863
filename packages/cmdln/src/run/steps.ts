// A subclass can take a step of a run in our place. Without subclasses, read `step` as its last argument.

import { replacer } from '../model/commands.js';
import type { HelpRequest, Step } from '../model/definition.js';
import { after, type MaybeAsync } from '../model/maybe-async.js';
import type { Pages, Scope } from '../model/records.js';

/** Takes a step: by the subclass's method, which gets `args`, if it has one; or else by ours. */
export function step(
  scope: Scope,
  name: Step,
  args: readonly unknown[],
  ours: () => MaybeAsync<unknown>,
): MaybeAsync<unknown> {
  const { tool } = scope;
  const subclass = replacer(tool, name);
  return subclass ? subclass.call(scope, Reflect.get(tool.cli, name), args) : ours();
}

/** Does something with the pages of a tool's help, which may have to be loaded first. */
export function withPages<Result>(
  { tool }: Scope,
  use: (pages: Pages) => MaybeAsync<Result>,
): MaybeAsync<Result> {
  return after<Pages, Result>(tool.ways.pages ?? tool.parts.texts(), use);
}

export function printToolHelp(scope: Scope, on = 'stdout'): MaybeAsync<unknown> {
  const { run } = scope;
  return step(scope, 'printHelp', [], () =>
    withPages(scope, ({ toolPage }) =>
      on === 'stdout' ? run.print(toolPage(scope)) : run.printError(toolPage(scope, run.stderr)),
    ),
  );
}

export function askHelp(scope: Scope, request: HelpRequest): MaybeAsync<unknown> {
  const { subcmd, opts, words } = request;
  return step(scope, 'do_help', [subcmd, opts, words], () =>
    withPages(scope, ({ showHelp }) => showHelp(scope, request)),
  );
}
