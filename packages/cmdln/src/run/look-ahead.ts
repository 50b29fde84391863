// A tool's options are parsed before its subcommand's, but a global one may stand among those.
// So the words are first followed down to the command, and the tool's own are moved to the front.

import {
  builtInName,
  END_OF_VALUES,
  endOfValues,
  isKnownOptionWord,
  isOptionWord,
  type Known,
  type KnownOption,
  knownOptions,
  mayTakeMore,
  minValues,
  nameAfterTypographicDash,
  noteBuiltIns,
  type OptionSpec,
  splitOptionWord,
  type WordPart,
} from '@cmdstack/options/internal';
import { findCommand } from '../model/commands.js';
import type { Definition } from '../model/definition.js';
import { endsRun } from '../model/options.js';
import { loadCommand } from '../model/origin.js';
import type { CommandRecord, Scope, ToolRecord } from '../model/records.js';
import { childScope } from '../model/scope.js';

export interface Plan {
  /** The words that set this tool's options. */
  readonly own: string[];
  /** The others, in their order. */
  readonly rest: string[];
  /** Whether `rest` starts with a command. */
  hasCommand: boolean;
  /** Whether `rest` is for the tool's own `run`. */
  runsAction: boolean;
  /**
   * Whether the words ask for help or the version, so that config and required options are skipped.
   */
  skipsSetup: boolean;
  /** Whether the word in a command's position is not a command. */
  isUnknown: boolean;
  /** Whether they hold the `--json` that we answer. */
  wantsJson: boolean;
  /** The built-in flags that they leave turned on. */
  readonly builtIns: Set<OptionSpec>;
}

type KnownPart = WordPart<KnownOption>;

/**
 * Whether a group of short options can be split. The unknown end of `-v7` or `-v-x` would look like
 * a number or a long option.
 */
function canBeCut(word: string, known: Known): boolean {
  const { option, flag } = splitOptionWord(word, known).at(-1) as KnownPart;
  return option !== undefined || !/^-[\d.-]/.test(flag);
}

/** Rebuilds a word from the parts that belong to the tool, or from the others. */
function wordFor(isOwn: boolean, word: string, parts: readonly KnownPart[]): string[] {
  const kept = parts.filter(({ option }) => (option?.own === true) === isOwn);
  if (kept.length === parts.length) return [word];
  const letters = kept.map(({ flag, value = '' }) => flag.slice(1) + value);
  return letters.length === 0 ? [] : [`-${letters.join('')}`];
}

/**
 * Adds the option word at `at`, and its values, to the plan. It returns the index of the next word.
 * If a value is missing it returns the end, so that the parser finds the option last and reports
 * it.
 */
function sortOption(
  plan: Plan,
  words: readonly string[],
  at: number,
  known: Known,
  strict: boolean,
): number {
  const word = words[at] as string;
  const parts = splitOptionWord(word, known);
  plan.own.push(...wordFor(true, word, parts));
  plan.rest.push(...wordFor(false, word, parts));
  noteBuiltIns(plan.builtIns, parts);

  const { option, value } = parts.at(-1) as KnownPart;
  if (!option) return at + 1;
  const isAttached = value !== undefined;
  const end = endOfValues(option, isAttached, words, at + 1, known, strict);
  const values = words.slice(at + 1, end);
  const side = option.own ? plan.own : plan.rest;
  for (const each of values) side.push(each);
  if (values.length + Number(isAttached) < minValues(option)) {
    if (option.own) plan.rest.length = 0;
    return words.length;
  }
  // The word that ended the values may go to the other list, so a marker takes its place.
  if (mayTakeMore(option, isAttached, values.length)) side.push(END_OF_VALUES);
  return words[end] === END_OF_VALUES ? end + 1 : end;
}

/**
 * The default command, for a word that is not a command. If that command takes no args, the word is
 * a typo.
 */
async function defaultFor(scope: Scope, word: string): Promise<CommandRecord | undefined> {
  const found = scope.tool.commands.get(scope.tool.definition.defaultCommand as string);
  const record = found && (await loadCommand(scope, found, found.name));
  const takesNoArgs = !record?.tool && record?.definition.args?.length === 0;
  return takesNoArgs && !word.startsWith('-') ? undefined : record;
}

/** Whether a word that is none of a tool's commands can only be an error. */
function refuses(tool: ToolRecord, word: string): boolean {
  const isArg = tool.action && (tool.definition.args || tool.commands.size === 0);
  return !(tool.overrides?.acceptsAnyWord(tool) || isArg || isOptionWord(word));
}

/** Without `usesDefault`, the tool's own `defaultCommand` is left out of account. */
export async function lookAhead(
  top: Scope,
  words: readonly string[],
  usesDefault = true,
): Promise<Plan> {
  const plan: Plan = {
    own: [],
    rest: [],
    hasCommand: false,
    runsAction: top.tool.action !== undefined,
    skipsSetup: false,
    isUnknown: false,
    wantsJson: false,
    builtIns: new Set(),
  };
  let globals: Known = new Map();
  let known = knownOptions(top.tool.definition.options, true);
  /** The tool whose command comes next, until a word has settled that. */
  let scope: Scope | undefined = top;
  let definition: Partial<Definition> = {};
  let { strict } = top.tool.definition;
  let optionsEnded = false;

  for (let at = 0; at < words.length; ) {
    const word = words[at] as string;
    if (!optionsEnded && isOptionWord(word)) {
      // A word with an unknown option is split only if the command's parser would reject it anyway.
      const keepsUnknown =
        scope !== undefined || definition.allowUnknownOptions || !definition.options;
      if (keepsUnknown ? isKnownOptionWord(word, known) : canBeCut(word, known)) {
        at = sortOption(plan, words, at, known, strict);
        continue;
      }
    }
    // Only the parser that knows an option can point out a typographic dash before its name.
    if (
      !optionsEnded &&
      top.tool.definition.strict &&
      known.get(nameAfterTypographicDash(word) ?? '')?.own
    ) {
      plan.own.push(word);
      at++;
      continue;
    }

    const named: CommandRecord | undefined = scope && findCommand(scope, word);
    const mayDefault: boolean =
      scope?.tool.definition.defaultCommand != null && (usesDefault || scope !== top);
    const found: CommandRecord | undefined =
      named ?? (scope && mayDefault ? await defaultFor(scope, word) : undefined);
    // A default command reads the word again. A nested tool inserts the name of its own default
    // later.
    if (named || !found) plan.rest.push(words[at++] as string);
    else if (scope === top) plan.rest.push(found.name);

    if (scope && found) {
      const record: CommandRecord = await loadCommand(scope, found, word);
      plan.hasCommand = true;
      plan.runsAction = false;
      plan.skipsSetup ||= record.definition.skipsSetup === true;
      globals = new Map([...globals, ...[...known].filter(([, { spec }]) => spec.global)]);
      definition = record.definition;
      known = knownOptions(definition.options ?? [], false, globals);
      scope = record.tool && childScope(scope, record.name, record.tool);
      strict = definition.strict === true;
      optionsEnded = record.role === 'program';
    } else if (word === '--' && !optionsEnded) {
      optionsEnded = true;
      if (scope?.tool.action) scope = undefined;
    } else {
      plan.isUnknown ||=
        scope !== undefined && top.tool.definition.strict && refuses(scope.tool, word);
      const isOrdered: boolean =
        (scope?.tool.definition ?? definition).interspersedOptions === false;
      optionsEnded ||= isOrdered || (scope !== undefined && !scope.tool.action);
      scope = undefined;
    }
  }
  for (const spec of plan.builtIns) {
    plan.skipsSetup ||= endsRun(spec);
    plan.wantsJson ||= builtInName(spec) === 'json';
  }
  return plan;
}
