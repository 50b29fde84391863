// The run of a `Cmdln`, in the steps of cmdln 7: `main`, `init`, `dispatch` and `fini`. A subclass can
// override each step. Our own version of each calls the same stages as a `tool()` does.

import type { ParsedOptions } from '@cmdstack/options/internal';
import { isAdded } from '@cmdstack/options/internal';
import { findCommand, unknownCommand } from '../model/commands.js';
import { noCommand } from '../model/errors.js';
import { isOption } from '../model/options.js';
import { forCallback, locate } from '../model/origin.js';
import type { Parsed, Scope } from '../model/records.js';
import { configFor, keepOptions, parseToolOptions, planWords } from '../run/parse-options.js';
import { parseOrAsk, parserAt } from '../run/parse-words.js';
import {
  type CommandInput,
  helpSubject,
  isStoppedByCaller,
  offerToolError,
  runAction,
  runSubcommand,
  wantsHelp,
  wantsVersion,
} from '../run/run-tool.js';
import { rememberOpts } from './ambient-scope.js';
import { after, isOverridden, type MaybeAsync, step } from './callbacks.js';
import { askHelp, askToolHelp } from './classic-help.js';

/** cmdln hands on `process.argv`, whose first two words are not read. */
export function startMain(scope: Scope, words: readonly string[]): MaybeAsync<unknown> {
  const argv = (!scope.parent && scope.run.host.argv) || ['', '', ...words];
  return step(scope, 'main', [argv], () => runMain(scope, argv));
}

export async function runMain(scope: Scope, argv: readonly string[]): Promise<void> {
  try {
    await after(readOptions(scope, argv.slice(2)), (read) => runWithOptions(scope, argv, read));
  } catch (error) {
    await offerToolError(scope, error);
  }
}

interface Reading {
  readonly parsed: Parsed;
  readonly runsAction: boolean;
}

/** In a typed tool, a later `--help` excuses what is missing or wrong in any declared option. */
function dependsOnLaterWords({ tool, parent }: Scope): boolean {
  const { config, rewrite, defaultCommand, options, strict } = tool.definition;
  if (tool.action || config || rewrite || parent?.config || defaultCommand != null) return true;
  return options.filter(isOption).some((spec) => (strict ? !isAdded(spec) : spec.global === true));
}

async function readAhead(scope: Scope, words: readonly string[]): Promise<Reading> {
  const plan = await planWords(scope, words);
  const parsed = await parseToolOptions(scope, plan, await configFor(scope, plan));
  return { parsed, runsAction: plan.runsAction };
}

function readOptions(scope: Scope, words: readonly string[]): MaybeAsync<Reading> {
  if (dependsOnLaterWords(scope)) return readAhead(scope, words);
  if (scope.parent) scope.parent.next = scope;
  const parser = parserAt(scope, undefined, scope.tool.parser());
  const answers = {};
  return after(parseOrAsk(scope, parser, words, undefined, answers), (parsed) => {
    const end = words.length - parsed.opts._args.length - (parsed.dashesAt === undefined ? 0 : 1);
    keepOptions(scope, parser, parsed, words.slice(0, end), answers);
    return { parsed, runsAction: false };
  });
}

async function runWithOptions(
  scope: Scope,
  argv: readonly string[],
  { parsed, runsAction }: Reading,
): Promise<void> {
  const { opts } = parsed;
  const { tool } = scope;
  // A subclass may declare a field of this name, which hides our property.
  if (Object.hasOwn(tool.handle, 'opts')) Reflect.set(tool.handle, 'opts', opts);
  if (!tool.definition.strict) rememberOpts(tool, opts);
  // `init` may change these words.
  const words = opts._args;
  let word: string | undefined;

  function goOn(): MaybeAsync<unknown> {
    if (isStoppedByCaller(scope, words)) return;
    if (runsAction) return runAction(scope, parsed);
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
  const told = isOverridden(tool, 'fini') ? forCallback(failure) : undefined;
  await step(scope, 'fini', [word, told], () => undefined);
  if (failure) throw failure;
}

/** Answers `--help` and `--version`. It gives `false` if it did, as nothing more is to run. */
export function init(
  scope: Scope,
  opts: ParsedOptions,
  [first]: readonly string[],
): MaybeAsync<false | undefined> {
  const { version, strict } = scope.tool.definition;
  if (wantsVersion(scope, opts)) {
    scope.run.print(version as string);
    return false;
  }
  if (!wantsHelp(scope, opts)) return undefined;
  const words = strict ? helpSubject(scope, first) : [];
  return after(askHelp(scope, { subcmd: first, opts, words }), () => false as const);
}

export function emptyLine(scope: Scope): MaybeAsync<never> {
  return after(askToolHelp(scope), () => {
    throw noCommand();
  });
}

/** Runs the command that `word` selects. */
export async function dispatch(scope: Scope, word: string, input: CommandInput): Promise<void> {
  const record = findCommand(scope, word);
  if (record) return runSubcommand(scope, record, word, input);
  try {
    await step(scope, 'defaultHandler', [word, input.opts ?? {}, input.words], () => {
      throw unknownCommand(scope, word);
    });
  } catch (error) {
    throw locate(error, scope, undefined, word);
  }
}
