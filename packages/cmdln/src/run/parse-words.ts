// Reads options from words, with the run's environment and the answers to its questions.

import {
  BaseParser,
  faultOf,
  formOf,
  inToolWords,
  mainFlag,
  type OptionEntry,
  type OptionSpec,
  type ParseInput,
  type ParseInternals,
} from '@cmdstack/options/internal';
import { PARSE } from '../model/config-source.js';
import { OptionError } from '../model/errors.js';
import { isOption } from '../model/options.js';
import { optionsAt } from '../model/options-in-scope.js';
import type { CommandRecord, Parsed, Scope } from '../model/records.js';
import { definitionAt } from '../model/scope.js';
import { isInteractive, menusOf, type OptionsToRead } from './questions.js';

/** The parser of a command, or with no record of the tool, as it works at this place. */
export function parserAt(
  scope: Scope,
  record: CommandRecord | undefined,
  parser: BaseParser,
): BaseParser {
  const options = optionsAt(scope, record);
  const { options: declared, oneOf, anyOf } = definitionAt(scope, record);
  if (options === declared) return parser;
  const { strict, interspersed, allowUnknown } = parser;
  const settings = {
    options: options as OptionEntry[],
    strict,
    interspersed,
    allowUnknown,
    oneOf,
    anyOf,
  };
  return new BaseParser(settings);
}

/** Leaves out the questions that were left empty. */
export function answersIn(given: Readonly<Record<string, unknown>>): [string, unknown][] {
  return Object.entries(given).filter(([, answer]) => answer !== undefined);
}

export function parseWords(
  scope: Scope,
  parser: BaseParser,
  argv: readonly string[],
  input?: ParseInput,
  given?: Readonly<Record<string, unknown>>,
): Parsed {
  const { run } = scope;
  const placed = input?.internal?.reviseFault ?? ((fault) => fault);
  const notes: ParseInternals = {
    labels: new Map(),
    ...input?.internal,
    given: given && Object.fromEntries(answersIn(given)),
    secrets: run.secrets,
    forwarded: [],
    reviseFault: parser.strict ? (fault) => inToolWords(placed(fault)) : placed,
  };
  const stderr = { write: (line: string) => run.warn(line) };
  try {
    const opts = parser.parse({ argv, slice: 0, env: run.env, stderr, ...input, internal: notes });
    // For optsIn() and originOf(). Each copy of the values that we make keeps `_order`.
    if (opts._order)
      Object.defineProperty(opts._order, PARSE, { value: { scope, parser, argv, notes } });
    return { opts, dashesAt: notes.dashesAt, forwarded: notes.forwarded };
  } catch (error) {
    throw new OptionError(error as Error);
  }
}

/**
 * Parses the words, and asks for each missing option that has a `prompt`. Each answer is added to
 * `given`. It returns a promise only if it has to ask.
 */
export function parseOrAsk(
  scope: Scope,
  parser: BaseParser,
  argv: readonly string[],
  input: ParseInput | undefined,
  given: Record<string, unknown>,
  asksForHelp?: () => boolean,
): Parsed | Promise<Parsed> {
  try {
    return parseWords(scope, parser, argv, input, given);
  } catch (error) {
    const fault = faultOf((error as OptionError).cause());
    const spec =
      fault?.kind === 'missingOption' && parser.optionFromName[fault.key.replace(/^--?/, '')];
    const hasPrompt = spec && typeof spec.prompt === 'string' && spec.prompt !== '';
    if (!hasPrompt || !isInteractive(scope) || asksForHelp?.()) throw error;
    return import('../terminal/asking.js')
      .then(({ askForValue }) => askForValue(scope.run, { ...spec, name: '' }, fault.key))
      .then((answer) => {
        given[spec.key] = answer;
        return parseOrAsk(scope, parser, argv, input, given);
      });
  }
}

/** As `parseOrAsk`, but a tool with `menus()` also asks for options that are not required. */
export function readOptions(
  request: OptionsToRead,
  asksForHelp?: () => boolean,
): Parsed | Promise<Parsed> {
  const { scope, parser, argv, input, given, owner } = request;
  const menus = menusOf(scope);
  const mayAsk =
    menus && !input?.partial && owner.options.filter(isOption).some(({ prompt }) => prompt);
  return mayAsk && isInteractive(scope) && !asksForHelp?.()
    ? menus.readOptions(request)
    : parseOrAsk(scope, parser, argv, input, given, asksForHelp);
}

/** The words that would have given an answer. */
export function answerWords(spec: OptionSpec, answer: unknown): string[] {
  const flag = `--${mainFlag(spec).replace(/^--?/, '')}`;
  if (formOf(spec)?.negates) return answer === false ? [flag] : [];
  return [answer ?? []].flat().map((item) => `${flag}=${item}`);
}
