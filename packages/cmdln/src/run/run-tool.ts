// The path of a command line: from a tool's options, through its subcommands, to a handler.

import type { OptionSpec, ParsedOptions } from '@cmdstack/options/internal';
import { builtIn, END_OF_VALUES, isTurnedOn, keyOfSpec } from '@cmdstack/options/internal';
import { findCommand, unknownCommand } from '../model/commands.js';
import { noCommand } from '../model/errors.js';
import { ANSWER } from '../model/options.js';
import { loadCommand, locate } from '../model/origin.js';
import type { CommandLine, CommandRecord, Parsed, Scope } from '../model/records.js';
import { asksFor, childScope } from '../model/scope.js';
import { commandHookContext, toolHookContext } from './context.js';
import { offerError } from './hooks.js';
import { configFor, parseCommandOptions, parseToolOptions, planWords } from './parse-options.js';

/** The words after a command's name. `opts` is set if a handler has parsed them and passes them on. */
export interface CommandInput {
  readonly words: string[];
  readonly opts?: ParsedOptions | undefined;
}

/** Runs a tool on the words after its name. It rejects if the run fails. */
export async function runTool(scope: Scope, words: readonly string[]): Promise<unknown> {
  const { run, tool } = scope;
  if (tool.overrides) return tool.overrides.run(scope, words);
  try {
    if (tool.definition.onEnd) run.tellEnd ??= (await import('./on-end.js')).expectEnd(scope);
    const plan = await planWords(scope, words);
    scope.sorted = plan;
    const config = await configFor(scope, plan);
    const parsed = await parseToolOptions(scope, plan, config);
    const { opts } = parsed;
    const [word, ...rest] = opts._args;

    if (wantsVersion(scope, opts)) return run.print(tool.definition.version as string);
    if (wantsHelp(scope, opts)) return await printHelp(scope, helpSubject(scope, word));
    if (isTurnedOn(tool.definition.options, 'completion', opts))
      return await answerCompletion(scope, opts);
    if (isStoppedByCaller(scope, opts._args)) return;
    if (plan.runsAction) return await runAction(scope, parsed);
    if (word === undefined) {
      run.printError((await import('../help/texts.js')).toolPage(scope, run.stderr));
      throw noCommand();
    }
    const record = findCommand(scope, word);
    if (!record) throw unknownCommand(scope, word);
    await runSubcommand(scope, record, word, { words: rest });
  } catch (error) {
    // The words have not been sorted if a lazy command among them could not be loaded.
    scope.mentionsJson ??= asksFor('json', { definition: tool.definition, words: [...words] });
    await offerToolError(scope, error);
  }
}

export function wantsVersion({ tool }: Scope, opts: ParsedOptions): boolean {
  return isTurnedOn(tool.definition.options, 'version', opts);
}

function answerCompletion(scope: Scope, opts: ParsedOptions): Promise<void> {
  const option = builtIn(scope.tool.definition.options, 'completion') as OptionSpec;
  return Reflect.get(option, ANSWER)(toolHookContext(scope), opts[keyOfSpec(option)], opts._args);
}

/** A tool's own `run` answers a `help` option that the program declared. */
export function wantsHelp({ tool }: Scope, opts: ParsedOptions): boolean {
  const { options } = tool.definition;
  return builtIn(options, 'help')
    ? isTurnedOn(options, 'help', opts)
    : Boolean(opts.help && !tool.action);
}

/** The words that `--help WORD` asks about. */
export function helpSubject(scope: Scope, word: string | undefined): string[] {
  return word !== undefined && findCommand(scope, word) ? [word] : [];
}

export async function printHelp(scope: Scope, words: readonly string[]): Promise<unknown> {
  const { showHelp } = scope.tool.overrides ?? (await import('../help/texts.js'));
  return showHelp(scope, words);
}

export function isStoppedByCaller(
  { run, parent, optionWords = [] }: Scope,
  words: readonly string[],
): boolean {
  const { beforeCommand } = run.settings;
  if (parent || !beforeCommand) return false;
  const rest = words.filter((word) => word !== END_OF_VALUES);
  return beforeCommand(optionWords, rest) === false;
}

export function offerToolError(scope: Scope, error: unknown): Promise<void> {
  return offerError(scope, scope.tool.definition, locate(error, scope), () =>
    toolHookContext(scope),
  );
}

/** Runs a tool's own `run`. If that takes no args, a word can only be a mistyped command. */
export function runAction(scope: Scope, parsed: Parsed): unknown {
  const { commands, definition, action } = scope.tool;
  const words = parsed.opts._args;
  const [first] = words;
  if (first !== undefined && commands.size > 0 && !definition.args)
    throw unknownCommand(scope, first);
  scope.next = 'action';
  // The scope has the words that are passed on to resources.
  return action?.run({ scope, word: '', ...parsed, forwarded: [], words });
}

/** Runs the command or the nested tool that `word` has selected. */
export async function runSubcommand(
  scope: Scope,
  found: CommandRecord,
  word: string,
  input: CommandInput,
): Promise<void> {
  const record = found.loaded ?? (found.load ? await loadCommand(scope, found, word) : found);
  const { name, tool, definition } = record;
  scope.command = name;
  const { deprecated } = definition;
  const advice = deprecated === true ? '' : `: ${deprecated}`;
  if (definition.deprecatedAliases?.includes(word) && word !== name)
    scope.run.warn(`warning: "${word}" is deprecated: use "${name}"\n`);
  if (deprecated) scope.run.warn(`warning: "${name}" is deprecated${advice}\n`);
  try {
    if (tool) await runTool(childScope(scope, name, tool), input.words);
    else await runCommand(scope, record, word, input);
  } catch (error) {
    throw locate(error, scope, record, word);
  }
}

/** This awaits only what it must, because a `do_*` method has to start before `main()` returns. */
async function runCommand(
  scope: Scope,
  record: CommandRecord,
  word: string,
  input: CommandInput,
): Promise<void> {
  const { definition, action } = record;
  const line: CommandLine = { definition, words: input.words };
  // A handler may dispatch to a second command. If that has no `--json`, the first one's still holds.
  if (!scope.next || builtIn(definition.options, 'json')) scope.next = line;
  try {
    const reading = input.opts ? { opts: input.opts } : parseCommandOptions(scope, record, line);
    const parsed = reading instanceof Promise ? await reading : reading;
    if (!parsed) return void (await printHelp(scope, [word]));
    line.opts = parsed.opts;
    const words = (!input.opts && parsed.opts._args) || input.words;
    await action?.run({ scope, record, word, ...parsed, words });
  } catch (error) {
    const located = locate(error, scope, record, word);
    await offerError(scope, definition, located, () =>
      commandHookContext(scope, record, line.opts),
    );
  }
}
