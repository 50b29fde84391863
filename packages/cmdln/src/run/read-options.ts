// Reads a tool's own options, wherever they stand among its words.

import {
  type BaseParser,
  END_OF_VALUES,
  mainFlag,
  type OptionSpec,
  type ParseInput,
} from '@cmdstack/options/internal';
import { after, type MaybeAsync } from '../core/maybe-async.js';
import type { Parsed, Scope } from '../core/records.js';
import { rootOf } from '../core/scope.js';
import { mayHaveSecrets, replacer } from '../core/tool-record.js';
import { isOption } from '../spec/built-in-options.js';
import { type ConfigReader, READER } from '../spec/config-source.js';
import { toolConfig } from './config-sections.js';
import { toolHookContext } from './context.js';
import { lookAhead, type Plan } from './look-ahead.js';
import { parseOrAsk, parserAt, parseWords } from './parse-words.js';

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
