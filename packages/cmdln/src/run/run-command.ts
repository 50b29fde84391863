// The end of a command line's way: the command's own options, and its action.
import type { ParsedOptions } from '@cmdstack/options';
import { builtIn, namesOf } from '../spec/built-in-options.js';
import type { Action, Call, CommandRecord } from '../spec/command-record.js';
import { commandHookContext } from './context.js';
import { unknownCommand } from './find-command.js';
import { offerError } from './hooks.js';
import { loadConfigSections } from './load-config-sections.js';
import type { MaybeAsync } from './maybe-async.js';
import { locate } from './origin.js';
import { type Parsed, parseOrAsk, parserAt } from './parse-words.js';
import type { Scope } from './scope.js';
import { askHelp } from './steps.js';

/** The words after a command's name: raw, or already parsed by a handler that passes them on. */
export type CommandInput = { readonly words: string[]; readonly opts?: ParsedOptions | undefined };

/** Whether the words hold one of our flags, even if they cannot be parsed. */
function holds({ facts }: CommandRecord, name: 'help' | 'json', words: readonly string[]): boolean {
  const option = builtIn(facts.options, name);
  const flags = option ? namesOf(option).map((each) => (each === 'h' ? '-h' : `--${each}`)) : [];
  const first = words.find((word) => word === '--' || flags.includes(word));
  return first !== undefined && first !== '--';
}

/** `undefined` if the words ask for the command's help. That beats any mistake in the others. */
function readOptions(
  scope: Scope,
  record: CommandRecord,
  input: CommandInput,
): MaybeAsync<Parsed | undefined> {
  const { run } = scope;
  const { words } = input;
  const asksForHelp = holds(record, 'help', words);
  try {
    const own = input.opts ? undefined : record.action?.parser();
    if (!own) return { opts: input.opts ?? ({} as ParsedOptions), dashesAt: undefined };
    run.isJson ||= holds(record, 'json', words);
    const config = scope.config && loadConfigSections().commandConfig(scope, record);
    const parser = parserAt(scope, record, own);
    return parseOrAsk(scope, parser, words, config, { ...run.host.given?.opts }, !asksForHelp);
  } catch (error) {
    if (asksForHelp) return undefined;
    throw error;
  }
}

export async function runCommand(
  scope: Scope,
  record: CommandRecord,
  word: string,
  input: CommandInput,
): Promise<void> {
  const action = record.action as Action;
  const { options } = record.facts;
  let call: Call | undefined;
  try {
    const read = readOptions(scope, record, input);
    const parsed = read instanceof Promise ? await read : read;
    if (!parsed || (!input.opts && parsed.opts.help && builtIn(options, 'help'))) {
      await askHelp(scope, { subcmd: 'help', opts: {}, words: [word] });
      return;
    }
    const { opts } = parsed;
    if (builtIn(options, 'json')) scope.run.isJson = opts.json === true && !scope.run.host.takeData;
    call = { scope, word, ...parsed, words: (!input.opts && opts._args) || input.words };
    await action.run(call);
  } catch (error) {
    const located = locate(error, scope, record, word);
    await offerError(scope, action.hooks, located, () => commandHookContext(scope, call?.opts));
  }
}

/** Runs a tool's own `run`. If that takes no args, a word can only be a mistyped command. */
export function runFallback(scope: Scope, parsed: Parsed): MaybeAsync<unknown> {
  const { records, settings, fallback } = scope.tool;
  const words = parsed.opts._args;
  const [first] = words;
  if (first !== undefined && records.size > 0 && !settings.args) throw unknownCommand(scope, first);
  return (fallback as Action).run({ scope, word: '', ...parsed, words });
}
