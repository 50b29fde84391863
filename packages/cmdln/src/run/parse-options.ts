// The steps by which a run gets the options of each tool on its line, and then those of the command.

import {
  type BaseParser,
  builtInName,
  END_OF_VALUES,
  isAdded,
  isTurnedOn,
  type OptionSpec,
  type ParsedOptions,
  type ParseInput,
  parseError,
  sourceOf,
} from '@cmdstack/options/internal';
import { OptionError } from '../model/errors.js';
import { isOption, namesOf } from '../model/options.js';
import { optionsAt } from '../model/options-in-scope.js';
import type { CommandLine, CommandRecord, Parsed, Scope } from '../model/records.js';
import { asksFor, scopePath } from '../model/scope.js';
import { toolHookContext } from './context.js';
import { loadConfig } from './load-config.js';
import { lookAhead, type Plan } from './look-ahead.js';
import { answersIn, answerWords, parserAt, parseWords, readOptions } from './parse-words.js';

/** A shell starts when the command line has no command. */
function startsShell({ parent, run }: Scope): boolean {
  return !parent && run.settings.beforeCommand !== undefined;
}

/**
 * Splits a tool's words into its own options and the rest. It applies `rewrite` and
 * `defaultCommand`.
 */
export function planWords(scope: Scope, words: readonly string[]): Promise<Plan> {
  const { rewrite, defaultCommand } = scope.tool.definition;
  return (rewrite ?? defaultCommand) == null ? lookAhead(scope, words) : planChanged(scope, words);
}

async function planChanged(scope: Scope, words: readonly string[]): Promise<Plan> {
  const { definition } = scope.tool;
  const { rewrite, defaultCommand } = definition;
  let plan = await lookAhead(scope, words, !rewrite);
  if (rewrite && !(plan.skipsSetup && plan.rest.length === 0)) {
    const parser = parserAt(scope, undefined, scope.tool.parser());
    const { opts } = parseWords(scope, parser, plan.own, { partial: true });
    const given = plan.rest.filter((word) => word !== END_OF_VALUES);
    const rest = (await rewrite.call(definition, given, toolHookContext(scope, opts))) as
      | string[]
      | undefined;
    plan = await lookAhead(scope, rest ? [...plan.own, ...rest] : words);
  }
  const isBare = plan.rest.length === 0 && !plan.hasCommand && !plan.skipsSetup;
  if (defaultCommand == null || !isBare || startsShell(scope)) return plan;
  // If an option lacks its value, it would take the default command's name. The first plan is then
  // kept.
  const withDefault = await lookAhead(scope, [...words, defaultCommand]);
  return withDefault.hasCommand ? withDefault : plan;
}

function parserFor(scope: Scope, { runsAction }: Plan): BaseParser {
  const { tool } = scope;
  return parserAt(scope, undefined, (runsAction && tool.action?.parser()) || tool.parser());
}

/**
 * A tool's option words, as a program may put them before a command. If the last option could take
 * that command's name for its value, a flag that changes nothing follows it.
 */
function withoutMarkers({ tool }: Scope, words: readonly string[]): string[] {
  const plain = words.filter((word) => word !== END_OF_VALUES);
  if (words.at(-1) !== END_OF_VALUES) return plain;
  const flag = tool.definition.options
    .filter(isOption)
    .find((spec) => builtInName(spec) && spec.type === 'bool');
  return flag ? [...plain, `--${builtInName(flag)}=false`] : plain;
}

/** Help, and the error for a mistyped command, must work for a user who has no valid config yet. */
export async function configFor(scope: Scope, plan: Plan): Promise<ParseInput> {
  const { tool, parent } = scope;
  scope.optionWords = withoutMarkers(scope, plan.own);
  scope.mentionsJson = plan.wantsJson;
  if (parent) parent.next = scope;
  const hasUseForEmptyLine =
    tool.action || tool.overrides?.acceptsEmptyLine(tool) || startsShell(scope);
  if (plan.skipsSetup || plan.isUnknown || (plan.rest.length === 0 && !hasUseForEmptyLine)) {
    return { partial: true, env: {} };
  }
  return loadConfig(scope, parserFor(scope, plan), [...plan.own, ...plan.rest]);
}

/** Notes a tool's parsed options in its scope. */
export function keepOptions(
  scope: Scope,
  parser: BaseParser,
  { opts, forwarded }: Parsed,
  words: readonly string[],
  answers: Readonly<Record<string, unknown>>,
): void {
  // A shell puts the option words before each line, and must not ask again there.
  const answered = answersIn(answers).flatMap(([key, answer]) =>
    answerWords(
      parser.options.find((each) => 'key' in each && each.key === key) as OptionSpec,
      answer,
    ),
  );
  const optionWords = withoutMarkers(scope, [...words, ...answered]);
  Object.assign(scope, { opts, forwarded, optionWords });
}

export async function parseToolOptions(
  scope: Scope,
  plan: Plan,
  config: ParseInput,
): Promise<Parsed> {
  const parser = parserFor(scope, plan);
  const answers = {};
  const parsed = await readOptions({
    scope,
    parser,
    argv: [...plan.own, ...plan.rest],
    input: config,
    given: answers,
    owner: { kind: plan.runsAction ? 'action' : 'tool', options: optionsAt(scope) ?? [] },
  });
  keepOptions(scope, parser, parsed, plan.own, answers);
  return parsed;
}

/** The words that a `--json` before the command's name stands for. */
function jsonFromAbove(scope: Scope, record: CommandRecord): string[] {
  const above = scopePath(scope).findLast(({ tool, opts }) =>
    isTurnedOn(tool.definition.options, 'json', opts),
  );
  return above ? jsonWords(above, record) : [];
}

function jsonWords(above: Scope, { name, definition }: CommandRecord): string[] {
  const own = definition.options?.filter(isOption).find((spec) => namesOf(spec).includes('json'));
  if (own?.type === 'bool') return ['--json'];
  const isOurs = above.tool.definition.options.some(
    (entry) => isAdded(entry) && builtInName(entry) === 'json',
  );
  if (!isOurs || sourceOf(above.opts as ParsedOptions, 'json') !== 'argv') return [];
  const detail = `"${name}" has no data to print`;
  throw new OptionError(
    parseError('UnknownOption', { kind: 'unsupportedOption', key: '--json', detail }),
  );
}

type Reading = Parsed | undefined;

/**
 * Gives `undefined` if the words ask for the command's help, which excuses any mistake in the others.
 * It returns a promise only if it has to read config or ask a question.
 */
export function parseCommandOptions(
  scope: Scope,
  record: CommandRecord,
  line: CommandLine,
): Reading | Promise<Reading> {
  const { options } = record.definition;
  const asksForHelp = () => asksFor('help', line);
  const unlessHelp = (parsed: Parsed) =>
    isTurnedOn(options, 'help', parsed.opts) ? undefined : parsed;
  function parse(config?: () => ParseInput): Reading | Promise<Reading> {
    try {
      line.words = [...jsonFromAbove(scope, record), ...line.words];
      const own = record.action?.parser();
      if (!own) return { opts: {} as ParsedOptions };
      const parser = parserAt(scope, record, own);
      const given = { ...scope.run.host.given?.opts };
      const owner = { kind: 'command', options: optionsAt(scope, record) ?? [], record } as const;
      const request = { scope, parser, argv: line.words, input: config?.(), given, owner };
      const parsed = readOptions(request, asksForHelp);
      return parsed instanceof Promise ? parsed.then(unlessHelp) : unlessHelp(parsed);
    } catch (error) {
      if (asksForHelp()) return undefined;
      throw error;
    }
  }
  if (!scope.config) return parse();
  return import('../config/sections.js').then(({ commandConfig }) =>
    parse(() => commandConfig(scope, record)),
  );
}
