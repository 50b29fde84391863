// Gives words to a parser, with the run's environment, config and answers.
import {
  type OptionEntry,
  OptionParseError,
  type ParsedOptions,
  type ParseInput,
  Parser,
} from '@cmdstack/options';
import { OptionError } from '../errors/error-classes.js';
import { loadPrompt } from '../prompt/load-prompt.js';
import type { CommandRecord } from '../spec/command-record.js';
import { optionsAt } from './env-names.js';
import { loadConfigSections } from './load-config-sections.js';
import type { MaybeAsync } from './maybe-async.js';
import type { Scope } from './scope.js';

export interface Parsed {
  readonly opts: ParsedOptions;
  readonly dashesAt: number | undefined;
}

/** The parser of a command, or with no record of the tool, as it works at this place. */
export function parserAt(scope: Scope, record: CommandRecord | undefined, parser: Parser): Parser {
  const options = optionsAt(scope, record);
  if (options === (record?.facts ?? scope.tool.cli).options) return parser;
  const { oneOf, anyOf } = record ? (record.declaration ?? {}) : scope.tool.settings;
  const { strict, interspersed, allowUnknown } = parser;
  const settings = {
    options: options as OptionEntry[],
    strict,
    interspersed,
    allowUnknown,
    oneOf,
    anyOf,
  };
  return new Parser(settings) as Parser;
}

export function parseWords(
  scope: Scope,
  parser: Parser,
  argv: readonly string[],
  input?: ParseInput,
  given?: Readonly<Record<string, unknown>>,
): Parsed {
  const { run } = scope;
  const notes = { given, secrets: run.secrets, dashesAt: undefined };
  const stderr = { write: (line: string) => run.warn(line) };
  try {
    const opts = parser.parse({ argv, slice: 0, env: run.env, stderr, internal: notes, ...input });
    return { opts, dashesAt: notes.dashesAt };
  } catch (error) {
    const mayBeConfig = input?.config && error instanceof OptionParseError;
    throw new OptionError(
      mayBeConfig ? loadConfigSections().blame(scope, error) : (error as Error),
    );
  }
}

/** The same, but it asks for each missing option that has a `prompt`, and adds the answer to `given`. */
export function parseOrAsk(
  scope: Scope,
  parser: Parser,
  argv: readonly string[],
  input: ParseInput | undefined,
  given: Record<string, unknown>,
  mayAsk = true,
): MaybeAsync<Parsed> {
  try {
    return parseWords(scope, parser, argv, input, given);
  } catch (error) {
    const cause = (error as OptionError).cause() as Partial<OptionParseError> | undefined;
    const name = cause?.code === 'MissingOption' ? cause.option?.replace(/^--?/, '') : undefined;
    const spec = parser.optionFromName[name ?? ''];
    const isMissing = spec?.required && spec.prompt && cause?.message?.startsWith('missing');
    if (!isMissing || !mayAsk || !scope.run.interactive) throw error;
    return loadPrompt()
      .askForValue(scope.run, { ...spec, name: '' }, cause?.option as string)
      .then((answer) => {
        given[spec.key] = answer;
        return parseOrAsk(scope, parser, argv, input, given);
      });
  }
}
