// Gives words to a parser, with the run's environment, config and answers.

import {
  BaseParser,
  faultOf,
  type OptionEntry,
  type ParseInput,
  type ParseNotes,
} from '@cmdstack/options/internal';
import { optionsAt } from '../core/env-names.js';
import type { MaybeAsync } from '../core/maybe-async.js';
import type { CommandRecord, Parsed, Scope } from '../core/records.js';
import { OptionError } from '../errors/error-classes.js';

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
    throw new OptionError(error as Error);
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
    const fault = faultOf((error as OptionError).cause());
    const spec =
      fault?.kind === 'missingOption' && parser.optionFromName[fault.key.replace(/^--?/, '')];
    const hasPrompt = spec && typeof spec.prompt === 'string' && spec.prompt !== '';
    if (!hasPrompt || !mayAsk || !scope.run.interactive) throw error;
    return Promise.resolve(scope.tool.parts.texts())
      .then(({ askForValue }) => askForValue(scope.run, { ...spec, name: '' }, fault.key))
      .then((answer) => {
        given[spec.key] = answer;
        return parseOrAsk(scope, parser, argv, input, given);
      });
  }
}
