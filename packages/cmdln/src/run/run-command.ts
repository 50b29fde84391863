// The end of a command line's way: the command's own options, and its action.

import { flagOf, type ParsedOptions, parseError, sourceOf } from '@cmdstack/options/internal';
import { commandConfig } from '../config/sections.js';
import { unknownCommand } from '../model/commands.js';
import { OptionError } from '../model/errors.js';
import type { MaybeAsync } from '../model/maybe-async.js';
import { builtIn, builtInName, isAdded, isOption, isTurnedOn, namesOf } from '../model/options.js';
import { locate } from '../model/origin.js';
import type { Action, Call, CommandRecord, Parsed, Runnable, Scope } from '../model/records.js';
import { lineage } from '../model/scope.js';
import { commandHookContext } from './context.js';
import { offerError } from './hooks.js';
import { parseOrAsk, parserAt } from './parse-options.js';
import { askHelp } from './steps.js';

/** The words after a command's name: raw, or already parsed by a handler that passes them on. */
export type CommandInput = { readonly words: string[]; readonly opts?: ParsedOptions | undefined };

/** Whether the words hold one of our flags, even if they cannot be parsed. */
function holds({ facts }: CommandRecord, name: 'help' | 'json', words: readonly string[]): boolean {
  const option = builtIn(facts.options, name);
  const flags = option ? namesOf(option).map(flagOf) : [];
  const first = words.find((word) => word === '--' || flags.includes(word));
  return first !== undefined && first !== '--';
}

/** The words that a `--json` before the command's name stands for. */
function jsonFromAbove(scope: Scope, { name, facts }: CommandRecord): string[] {
  const above = lineage(scope).findLast(({ tool, opts }) =>
    isTurnedOn(tool.cli.options, 'json', opts),
  );
  if (!above) return [];
  scope.run.isJson = false;
  const own = facts.options?.filter(isOption).find((spec) => namesOf(spec).includes('json'));
  if (own?.type === 'bool') return ['--json'];
  const isOurs = above.tool.cli.options.some(
    (entry) => isAdded(entry) && builtInName(entry) === 'json',
  );
  if (!isOurs || sourceOf(above.opts as ParsedOptions, 'json') !== 'argv') return [];
  const detail = `"${name}" has no data to print`;
  throw new OptionError(
    parseError('UnknownOption', { kind: 'unsupportedOption', key: '--json', detail }),
  );
}

/** `undefined` if the words ask for the command's help. That beats any mistake in the others. */
function readOptions(
  scope: Scope,
  record: CommandRecord,
  input: CommandInput,
): MaybeAsync<Parsed | undefined> {
  const { run } = scope;
  const asksForHelp = holds(record, 'help', input.words);
  try {
    const words = input.opts ? input.words : [...jsonFromAbove(scope, record), ...input.words];
    const own = input.opts ? undefined : record.action?.parser();
    if (!own) return { opts: input.opts ?? ({} as ParsedOptions), dashesAt: undefined };
    run.isJson ||= holds(record, 'json', words);
    const config = scope.config && commandConfig(scope, record);
    const parser = parserAt(scope, record, own);
    return parseOrAsk(scope, parser, words, config, { ...run.host.given?.opts }, !asksForHelp);
  } catch (error) {
    if (asksForHelp) return undefined;
    throw error;
  }
}

function chooseJson({ run }: Scope, isWanted: boolean): void {
  run.isJson = isWanted && !run.host.takeData;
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
    if (!parsed || (!input.opts && isTurnedOn(options, 'help', parsed.opts))) {
      await askHelp(scope, { subcmd: 'help', opts: {}, words: [word] });
      return;
    }
    const { opts } = parsed;
    if (builtIn(options, 'json')) chooseJson(scope, isTurnedOn(options, 'json', opts));
    call = { scope, record, word, ...parsed, words: (!input.opts && opts._args) || input.words };
    await action.run(call);
  } catch (error) {
    const located = locate(error, scope, record, word);
    await offerError(scope, action.hooks, located, () =>
      commandHookContext(scope, record, call?.opts),
    );
  }
}

/** Runs a tool's own `run`. If that takes no args, a word can only be a mistyped command. */
export function runFallback(scope: Scope, parsed: Parsed): MaybeAsync<unknown> {
  const { records, settings, cli } = scope.tool;
  const { action, declaration } = scope.tool.fallback as Runnable;
  const words = parsed.opts._args;
  const [first] = words;
  if (first !== undefined && records.size > 0 && !settings.args) throw unknownCommand(scope, first);
  if (builtIn(cli.options, 'json'))
    chooseJson(scope, scope.run.isJson && declaration.givesData === true);
  // The scope has the words that are passed on.
  return action.run({ scope, word: '', ...parsed, passedOn: [], words });
}
