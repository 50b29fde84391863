// Asks for each option and arg that has a `prompt`, in the order of their definitions.

import {
  type ArgSpec,
  argLabel,
  asOption,
  durationText,
  isAdded,
  isRequired,
  keyOfSpec,
  mainFlag,
  type OptionSpec,
  plainValues,
  takesMany,
  typeOf,
} from '@cmdstack/options/internal';
import type { Call, Parsed } from '../model/records.js';
import type { Run } from '../model/run.js';
import { answerWords, parseWords } from '../run/parse-words.js';
import type { OptionsToRead } from '../run/questions.js';
import {
  answerValue,
  askUntilValid,
  choose,
  confirm,
  isWhole,
  pickByValue,
  questionFor,
} from '../terminal/asking.js';
import type { Picker } from '../terminal/prompt.js';
import type { Question } from '../terminal/question.js';
import { inRunsTurn } from '../terminal/run-turn.js';
import { candidatesOf } from './candidates.js';
import { checkArgs, checkRest, type LineSoFar, resourceValues } from './check-line.js';
import { optionsSoFar } from './open-options.js';

/** `undefined` stands for the numbered list. */
function pickerFor({ host, env }: Run, hasCandidates: boolean): Picker | undefined {
  if (host.answers) return pickByValue;
  if (!hasCandidates || env.TERM === 'dumb') return undefined;
  return async (run, question) => (await import('./show-menu.js')).showMenu(run, question);
}

export function chooseFromMenu(run: Run, text: string, choices: readonly unknown[]) {
  return choose(run, text, choices, pickerFor(run, true));
}

/** A run's words, and then its answers as words. */
const lines = new WeakMap<Run, string[]>();

function wordsOf(run: Run): string[] {
  lines.set(run, lines.get(run) ?? [...run.words]);
  return lines.get(run) as string[];
}

/** A default as it would be typed. */
function presetOf(spec: OptionSpec): string[] {
  const kind = typeOf(spec)?.kind;
  const asText = (item: unknown): string => {
    if (item instanceof Date) return item.toJSON();
    if (kind === 'duration' && typeof item === 'number') return durationText(item);
    return typeof item === 'object' ? JSON.stringify(item) : String(item);
  };
  return [spec.default ?? []].flat().map(asText);
}

interface Value {
  readonly spec: OptionSpec;
  readonly label: string;
  readonly isVariadic?: boolean;
  readonly isOptional: boolean;
  /** Throws if an answer does not go with the rest of the line. */
  check(answer: string | string[]): unknown;
}

/** It gives `undefined` if the value was left empty, or at its default. */
async function askFor(value: Value, line: LineSoFar): Promise<string | string[] | undefined> {
  const { spec, label, isVariadic, isOptional } = value;
  const { run } = line.scope;
  const plain = questionFor(
    { ...spec, name: '', names: ['answer'], negatable: false },
    label,
    isVariadic,
  );
  const suggests = spec.complete !== undefined && !spec.secret && isWhole(spec);
  // They are fetched before the turn, as `complete` may start a child or open a resource that asks.
  const suggested = suggests ? await candidatesOf(spec, line, [...wordsOf(run)]) : undefined;
  const preset = presetOf(spec);
  const isPreset = (items: readonly string[]) =>
    items.length === preset.length && items.every((item) => preset.includes(item));
  const question: Question = {
    ...plain,
    ...(suggested?.candidates[0] && { ...suggested, isOpen: true }),
    preset,
    isOptional,
    check(items) {
      if (isOptional && isPreset(items)) return;
      plain.check(items);
      value.check(answerValue(question, [...items]));
    },
  };
  const pick = pickerFor(run, question.candidates.length > 0);
  const items = await inRunsTurn(run, () => askUntilValid(run, question, pick));
  return isOptional && isPreset(items) ? undefined : answerValue(question, items);
}

function succeeds(work: () => unknown): boolean {
  try {
    work();
    return true;
  } catch {
    return false;
  }
}

async function askForOption(request: OptionsToRead, spec: OptionSpec, line: LineSoFar) {
  const { run } = request.scope;
  const check = (answer: unknown) =>
    optionsSoFar({ ...request, given: { ...request.given, [keyOfSpec(spec)]: answer } });
  // Another answer can make it necessary, as with `requires`.
  const isOptional = succeeds(() => check(undefined));
  if (typeOf(spec)?.kind !== 'bool')
    return askFor({ spec, label: mainFlag(spec), isOptional, check }, line);
  const preset = spec.default === true;
  const isYes = await inRunsTurn(run, () => confirm(run, spec.prompt as string, preset));
  return isOptional && isYes === preset ? undefined : isYes;
}

export async function readOptions(request: OptionsToRead): Promise<Parsed> {
  const { scope, parser, argv, input, given, owner } = request;
  const added = owner.options.filter(isAdded).map((spec) => keyOfSpec(spec as OptionSpec));
  for (;;) {
    const soFar = optionsSoFar(request);
    const [spec] = soFar.open;
    if (!spec) return parseWords(scope, parser, argv, input, given);
    const rest = await checkRest(request, soFar);
    const opts = { ...rest.opts, ...plainValues(soFar.opts, added) };
    const answer = await askForOption(request, spec, { ...rest, scope, opts });
    given[keyOfSpec(spec)] = answer;
    if (!spec.secret) wordsOf(scope.run).push(...answerWords(spec, answer));
  }
}

export async function askForArgs(call: Call, args: readonly ArgSpec[], given: unknown[][]) {
  const { scope } = call;
  checkArgs(scope, args, given);
  const line = { ...call, opts: { ...resourceValues(call), ...plainValues(call.opts) } };
  for (const [index, arg] of args.entries()) {
    if (!arg.prompt || given[index]?.length !== 0) continue;
    const check = (answer: string | string[]) =>
      checkArgs(scope, args, given.with(index, [answer].flat()));
    const value = {
      spec: asOption(arg),
      label: argLabel(arg),
      isVariadic: takesMany(arg),
      isOptional: !isRequired(arg),
      check,
    };
    const items = [(await askFor(value, line)) ?? []].flat();
    given[index] = items;
    if (!arg.secret) wordsOf(scope.run).push(...items);
  }
}
