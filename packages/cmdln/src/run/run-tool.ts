// The way of a command line through a tool: options, init, the command, fini.

import type { ParsedOptions } from '@cmdstack/options/internal';
import { findCommand, unknownCommand } from '../model/commands.js';
import { asThrown, noCommand } from '../model/errors.js';
import { after, type MaybeAsync } from '../model/maybe-async.js';
import { builtIn, isTurnedOn } from '../model/options.js';
import { locate } from '../model/origin.js';
import type { CommandRecord, Scope } from '../model/records.js';
import { childScope } from '../model/scope.js';
import { toolHookContext } from './context.js';
import { offerError } from './hooks.js';
import { readToolOptions, type ToolOptions } from './parse-options.js';
import { type CommandInput, runCommand, runFallback } from './run-command.js';
import { askHelp, printToolHelp, step, withPages } from './steps.js';

/** Runs a tool on `argv`, whose first two words are not read. Rejects if the run fails. */
export function startTool(scope: Scope, argv: readonly string[]): MaybeAsync<unknown> {
  return step(scope, 'main', [argv], () => runTool(scope, argv));
}

export async function runTool(scope: Scope, argv: readonly string[]): Promise<void> {
  try {
    const read = readToolOptions(scope, argv.slice(2));
    await after(read, (options) => runWithOptions(scope, argv, options));
  } catch (error) {
    await offerError(scope, scope.tool.settings, locate(error, scope), () =>
      toolHookContext(scope),
    );
  }
}

async function runWithOptions(
  scope: Scope,
  argv: readonly string[],
  { isFallback, ...parsed }: ToolOptions,
): Promise<void> {
  const { opts } = parsed;
  scope.opts = opts;
  scope.passedOn = parsed.passedOn;
  const { cli, ways } = scope.tool;
  // A subclass may declare a field of this name, which hides our property.
  if (Object.hasOwn(cli, 'opts')) Reflect.set(cli, 'opts', opts);
  ways.publish?.(scope);
  scope.run.isJson ||= isTurnedOn(cli.options, 'json', opts);
  // `init` may change these words.
  const words = opts._args;
  let word: string | undefined;

  function goOn(): MaybeAsync<unknown> {
    const beforeCommand = scope.parent ? undefined : scope.run.settings.beforeCommand;
    if (beforeCommand?.(scope.optionWords ?? [], words) === false) return;
    if (isFallback) return runFallback(scope, parsed);
    if (words.length === 0) return step(scope, 'emptyLine', [], () => emptyLine(scope));

    const request = { subcmd: words[0] as string, argv: [...argv.slice(0, 2), ...words] };
    word = words.shift();
    const input = { words: [...words] };
    return step(scope, 'dispatch', [request], () => dispatch(scope, request.subcmd, input));
  }

  let failure: unknown;
  try {
    const outcome = step(scope, 'init', [opts, words], () => init(scope, opts, words));
    await after(outcome, (value) => (value === false ? undefined : goOn()));
  } catch (error) {
    failure = locate(error, scope);
  }
  await step(scope, 'fini', [word, asThrown(failure)], () => undefined);
  if (failure) throw failure;
}

/** Answers `--help` and `--version`. Gives `false` if it did, as nothing more is to run. */
export function init(
  scope: Scope,
  opts: ParsedOptions,
  words: readonly string[],
): MaybeAsync<false | undefined> {
  const { cli, settings, fallback } = scope.tool;
  if (isTurnedOn(cli.options, 'version', opts)) {
    scope.run.print(settings.version as string);
    return false;
  }
  // A tool's own `run` answers a `help` option that the program declared.
  const isOurs = builtIn(cli.options, 'help');
  if (!(isOurs ? isTurnedOn(cli.options, 'help', opts) : opts.help && !fallback)) return undefined;
  return withPages(scope, ({ wordsAfterHelpFlag }) => {
    const request = { subcmd: words[0], opts, words: wordsAfterHelpFlag(scope, words) };
    return after(askHelp(scope, request), () => false as const);
  });
}

export function emptyLine(scope: Scope): MaybeAsync<never> {
  return after(printToolHelp(scope, scope.tool.ways.bareHelpOn), () => {
    throw noCommand();
  });
}

function warnIfDeprecated({ run }: Scope, { name, deprecated }: CommandRecord): void {
  const advice = deprecated === true ? '' : `: ${deprecated}`;
  if (deprecated) run.warn(`warning: "${name}" is deprecated${advice}\n`);
}

/** Runs the command that `word` selects. */
export async function dispatch(scope: Scope, word: string, input: CommandInput): Promise<void> {
  let record = findCommand(scope, word);
  try {
    if (!record) {
      await step(scope, 'defaultHandler', [word, input.opts ?? {}, input.words], () => {
        throw unknownCommand(scope, word);
      });
      return;
    }
    if (record.load) record = record.loaded ?? (await record.load());
    scope.command = record.name;
    warnIfDeprecated(scope, record);
    if (record.tool) {
      await startTool(childScope(scope, record.name, record.tool), ['', '', ...input.words]);
    } else {
      await runCommand(scope, record, word, input);
    }
  } catch (error) {
    throw locate(error, scope, record, word);
  }
}
