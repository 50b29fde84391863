// Gives words to a parser, with the run's environment, config and answers.

import {
  BaseParser,
  type OptionEntry,
  OptionParseError,
  type ParseInput,
  type ParseNotes,
} from '@cmdstack/options/internal';
import { optionsAt } from '../core/env-names.js';
import type { MaybeAsync } from '../core/maybe-async.js';
import type { CommandRecord, Parsed, Scope } from '../core/records.js';
import { OptionError } from '../errors/error-classes.js';
import { blame } from './config-faults.js';

/** The parser of a command, or with no record of the tool, as it works at this place. */
export function parserAt(
  scope: Scope,
  record: CommandRecord | undefined,
  parser: BaseParser,
): BaseParser {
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
  return new BaseParser(settings);
}

export function parseWords(
  scope: Scope,
  parser: BaseParser,
  argv: readonly string[],
  input?: ParseInput,
  given?: Readonly<Record<string, unknown>>,
): Parsed {
  const { run } = scope;
  const notes: ParseNotes = { ...input?.internal, given, secrets: run.secrets, passedOn: [] };
  const stderr = { write: (line: string) => run.warn(line) };
  try {
    const opts = parser.parse({ argv, slice: 0, env: run.env, stderr, ...input, internal: notes });
    return { opts, dashesAt: notes.dashesAt, passedOn: notes.passedOn };
  } catch (error) {
    const mayBeConfig = input?.config && error instanceof OptionParseError;
    throw new OptionError(mayBeConfig ? blame(scope, error) : (error as Error));
  }
}

/** The same, but it asks for each missing option that has a `prompt`, and adds the answer to `given`. */
export function parseOrAsk(
  scope: Scope,
  parser: BaseParser,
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
    const isMissing =
      spec?.required &&
      typeof spec.prompt === 'string' &&
      spec.prompt &&
      cause?.message?.startsWith('missing');
    if (!isMissing || !mayAsk || !scope.run.interactive) throw error;
    return Promise.resolve(scope.tool.parts.texts())
      .then(({ askForValue }) =>
        askForValue(scope.run, { ...spec, name: '' }, cause?.option as string),
      )
      .then((answer) => {
        given[spec.key] = answer;
        return parseOrAsk(scope, parser, argv, input, given);
      });
  }
}
