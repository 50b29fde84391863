// A tool's options are parsed before its subcommand's, but a global one may stand among those.
// So the words are first followed down to the command, and the tool's own are moved to the front.

import {
  type Appetite,
  cutOptionWord,
  END_OF_VALUES,
  endOfValues,
  flagValue,
  isKnownOptionWord,
  isOptionWord,
  leastOf,
  mayTakeMore,
  misprintedName,
  mostOf,
  type OptionEntry,
  type OptionSpec,
  type Piece,
  takesOf,
  typeOf,
} from '@cmdstack/options/internal';
import { findCommand } from '../model/commands.js';
import type { Definition } from '../model/definition.js';
import { builtInName, isAdded, isOption, namesOf, onlyAsks } from '../model/options.js';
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
  /** Whether the words ask about the tool, as `--help` does, and not for its work. */
  skipsSetup: boolean;
  /** Whether a word that should name a command names none. */
  isLost: boolean;
  /** Whether they hold the `--json` that we answer. */
  wantsJson: boolean;
}

interface KnownOption extends Appetite {
  readonly spec: OptionSpec;
  /** Whether it belongs to the tool that the plan is for. */
  readonly own: boolean;
}

type Known = ReadonlyMap<string, KnownOption>;
type KnownPiece = Piece<KnownOption>;

/** The options at one level by name: those given here, over the global ones from above. */
export function knownOptions(
  options: readonly OptionEntry[],
  own: boolean,
  globals?: Known,
): Known {
  const known = new Map(globals);
  for (const spec of options.filter(isOption)) {
    const takes = takesOf(spec, typeOf(spec));
    const option = { spec, own, takes, most: mostOf(spec, takes) };
    for (const name of namesOf(spec)) {
      // The `-h` that we add gives way to a global `-h` of the program's.
      if (!isAdded(spec) || !known.has(name)) known.set(name, option);
      if (spec.negatable && name.length > 1) known.set(`no-${name}`, option);
    }
  }
  return known;
}

/** Cut from `-v7` or `-v-x`, the unknown end would pass for a number or a long option. */
function canBeCut(word: string, known: Known): boolean {
  const { option, flag } = cutOptionWord(word, known).at(-1) as KnownPiece;
  return option !== undefined || !/^-[\d.-]/.test(flag);
}

/** The word that the pieces for one side make; none if there are no such pieces. */
function wordFor(isOwn: boolean, word: string, pieces: readonly KnownPiece[]): string[] {
  const kept = pieces.filter(({ option }) => (option?.own === true) === isOwn);
  if (kept.length === pieces.length) return [word];
  const letters = kept.map(({ flag, value = '' }) => flag.slice(1) + value);
  return letters.length === 0 ? [] : [`-${letters.join('')}`];
}

/**
 * Sorts the option word at `at`, and its values, into the plan. Returns where the words go on, which
 * is past their end if a value is missing: the parser then finds the option last, and says so.
 */
function sortOption(
  plan: Plan,
  words: readonly string[],
  at: number,
  known: Known,
  strict: boolean,
): number {
  const word = words[at] as string;
  const pieces = cutOptionWord(word, known);
  plan.own.push(...wordFor(true, word, pieces));
  plan.rest.push(...wordFor(false, word, pieces));
  for (const { option, value = 'true' } of pieces) {
    if (!option || !builtInName(option.spec) || !flagValue(value)) continue;
    plan.skipsSetup ||= onlyAsks(option.spec);
    plan.wantsJson ||= builtInName(option.spec) === 'json';
  }

  const { option, value } = pieces.at(-1) as KnownPiece;
  if (!option) return at + 1;
  const isAttached = value !== undefined;
  const end = endOfValues(option, isAttached, words, at + 1, known, strict);
  const values = words.slice(at + 1, end);
  const side = option.own ? plan.own : plan.rest;
  for (const each of values) side.push(each);
  if (values.length + Number(isAttached) < leastOf(option)) {
    if (option.own) plan.rest.length = 0;
    return words.length;
  }
  // The word that ended them may go to the other side.
  if (mayTakeMore(option, isAttached, values.length)) side.push(END_OF_VALUES);
  return words[end] === END_OF_VALUES ? end + 1 : end;
}

/** The command that gets a word which names none. For one with no args, that word can only be a typo. */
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
    isLost: false,
    wantsJson: false,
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
      // Parts of an unknown word are ours only if the parser would refuse it anyway.
      const keepsUnknown =
        scope !== undefined || definition.allowUnknownOptions || !definition.options;
      if (keepsUnknown ? isKnownOptionWord(word, known) : canBeCut(word, known)) {
        at = sortOption(plan, words, at, known, strict);
        continue;
      }
    }
    // Only the parser that knows an option can point out a typographic dash before its name.
    if (!optionsEnded && top.tool.definition.strict && known.get(misprintedName(word) ?? '')?.own) {
      plan.own.push(word);
      at++;
      continue;
    }

    const named: CommandRecord | undefined = scope && findCommand(scope, word);
    const mayDefault: boolean =
      scope?.tool.definition.defaultCommand != null && (usesDefault || scope !== top);
    const found: CommandRecord | undefined =
      named ?? (scope && mayDefault ? await defaultFor(scope, word) : undefined);
    // A default command reads the word again. A nested tool puts in the name of its own itself.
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
      plan.isLost ||=
        scope !== undefined && top.tool.definition.strict && refuses(scope.tool, word);
      const isOrdered: boolean =
        (scope?.tool.definition ?? definition).interspersedOptions === false;
      optionsEnded ||= isOrdered || (scope !== undefined && !scope.tool.action);
      scope = undefined;
    }
  }
  return plan;
}
