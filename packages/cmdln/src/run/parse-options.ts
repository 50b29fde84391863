// Reads options from words, with the run's environment, config and answers.

import {
  BaseParser,
  END_OF_VALUES,
  faultOf,
  mainFlag,
  type OptionEntry,
  type OptionSpec,
  type ParseInput,
  type ParseNotes,
} from '@cmdstack/options/internal';
import { toolConfig } from '../config/sections.js';
import { mayHaveSecrets, replacer } from '../model/commands.js';
import { type ConfigReader, READER } from '../model/config-source.js';
import { OptionError } from '../model/errors.js';
import { after, type MaybeAsync } from '../model/maybe-async.js';
import { isOption } from '../model/options.js';
import { optionsAt } from '../model/options-in-scope.js';
import type { CommandRecord, Parsed, Scope } from '../model/records.js';
import { rootOf } from '../model/scope.js';
import { toolHookContext } from './context.js';
import { lookAhead, type Plan } from './look-ahead.js';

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

export interface ToolOptions extends Parsed {
  /** Whether `opts._args` are for the tool's own `run`. */
  readonly isFallback: boolean;
}

function parseOwn(
  scope: Scope,
  parser: BaseParser,
  words: readonly string[],
  input?: ParseInput,
): MaybeAsync<Parsed & { readonly answerWords: string[] }> {
  const answers: Record<string, unknown> = {};
  return after(parseOrAsk(scope, parser, words, input, answers), (parsed) => {
    // A shell puts the option words before each line, and must not ask again there.
    const answerWords = Object.entries(answers).map(([key, answer]) => {
      const spec = parser.options.find((each) => 'key' in each && each.key === key) as OptionSpec;
      return `--${mainFlag(spec).replace(/^--?/, '')}=${answer}`;
    });
    return { ...parsed, answerWords };
  });
}

function readerContext(scope: Scope, parser: BaseParser, words: readonly string[]): object {
  const reader: ConfigReader = {
    hasSecrets: () => mayHaveSecrets(rootOf(scope).tool),
    warn: (text) => scope.run.warn(`warning: ${text}\n`),
  };
  const { opts } = parseWords(scope, parser, words, { partial: true });
  return Object.assign(toolHookContext(scope, opts), { [READER]: reader });
}

export async function loadConfig(
  scope: Scope,
  parser: BaseParser,
  words: readonly string[],
): Promise<ParseInput> {
  const { config } = scope.tool.settings;
  const own =
    typeof config === 'function' ? await config(readerContext(scope, parser, words)) : config;
  return own != null || scope.parent?.config ? toolConfig(scope, own) : {};
}

/** A shell has its own use for a command line with no command. */
function startsShell({ parent, run }: Scope): boolean {
  return !parent && run.settings.beforeCommand !== undefined;
}

function showsHelpWhenBare(scope: Scope): boolean {
  const { tool } = scope;
  const hasOwnUse = replacer(tool, 'init') || replacer(tool, 'emptyLine');
  return !(hasOwnUse || tool.fallback || startsShell(scope));
}

async function planFor(scope: Scope, words: readonly string[]): Promise<Plan> {
  const { settings, cli } = scope.tool;
  const { rewrite, defaultCommand } = settings;
  let plan = await lookAhead(scope, words, !rewrite);
  if (rewrite && !(plan.onlyAsks && plan.rest.length === 0)) {
    const parser = parserAt(scope, undefined, cli.optParser);
    const { opts } = parseWords(scope, parser, plan.own, { partial: true });
    const given = plan.rest.filter((word) => word !== END_OF_VALUES);
    const rest = (await rewrite.call(settings, given, toolHookContext(scope, opts))) as
      | string[]
      | undefined;
    plan = await lookAhead(scope, rest ? [...plan.own, ...rest] : words);
  }
  const isBare = plan.rest.length === 0 && !plan.hasCommand && !plan.onlyAsks;
  if (defaultCommand == null || !isBare || startsShell(scope)) return plan;
  // With a value missing, the name would be taken for that, and so leave the plan without a command.
  const withDefault = await lookAhead(scope, [...words, defaultCommand]);
  return withDefault.hasCommand ? withDefault : plan;
}

async function readAhead(scope: Scope, given: readonly string[]): Promise<ToolOptions> {
  const { fallback, cli } = scope.tool;
  const plan = await planFor(scope, given);
  scope.optionWords = plan.own;
  scope.run.isJson ||= plan.wantsJson;

  const isFallback = !plan.hasCommand && fallback !== undefined;
  const parser = parserAt(
    scope,
    undefined,
    (isFallback && fallback.action.parser()) || cli.optParser,
  );
  const words = [...plan.own, ...plan.rest];
  // Help, and the news of a mistyped command, must be there for one who has not set things up yet.
  const onlyAsks =
    plan.onlyAsks || plan.isLost || (plan.rest.length === 0 && showsHelpWhenBare(scope));
  const input = onlyAsks ? { partial: true, env: {} } : await loadConfig(scope, parser, words);
  const { answerWords, ...parsed } = await parseOwn(scope, parser, words, input);
  scope.optionWords = [...plan.own, ...answerWords];
  return { ...parsed, isFallback };
}

function dependsOnLaterWords({ tool, parent }: Scope): boolean {
  const { ways, fallback, settings, cli } = tool;
  if (fallback || settings.config || settings.rewrite || parent?.config) return true;
  const hasDefault = settings.defaultCommand != null;
  return hasDefault || cli.options.some((entry) => isOption(entry) && ways.looksAheadFor(entry));
}

export function readToolOptions(scope: Scope, words: readonly string[]): MaybeAsync<ToolOptions> {
  if (dependsOnLaterWords(scope)) return readAhead(scope, words);
  const parser = parserAt(scope, undefined, scope.tool.cli.optParser);
  return after(parseOwn(scope, parser, words), ({ answerWords, ...parsed }) => {
    const end = words.length - parsed.opts._args.length - (parsed.dashesAt === undefined ? 0 : 1);
    scope.optionWords = [...words.slice(0, end), ...answerWords];
    return { ...parsed, isFallback: false };
  });
}
