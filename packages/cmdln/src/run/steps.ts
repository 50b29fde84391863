// A subclass can take a step of a run in our place. Without subclasses, read `step` as its last argument.
import type { HelpRequest, Step } from '../spec/ways.js';
import type { MaybeAsync } from './maybe-async.js';
import type { Scope } from './scope.js';

/** Takes a step: by the subclass's method, which gets `args`, if it has one; or else by ours. */
export function step(
  scope: Scope,
  name: Step,
  args: readonly unknown[],
  ours: () => MaybeAsync<unknown>,
): MaybeAsync<unknown> {
  const { tool } = scope;
  return tool.subclass.replaces(tool, name)
    ? tool.subclass.call(scope, tool.cli[name], args)
    : ours();
}

export function printToolHelp(scope: Scope): MaybeAsync<unknown> {
  return step(scope, 'printHelp', [], () =>
    scope.run.print(scope.tool.ways.pages().toolPage(scope)),
  );
}

export function askHelp(scope: Scope, request: HelpRequest): MaybeAsync<unknown> {
  const { subcmd, opts, words } = request;
  return step(scope, 'do_help', [subcmd, opts, words], () =>
    scope.tool.ways.pages().showHelp(scope, request),
  );
}
