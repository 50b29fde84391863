// Whether a command line holds the value of a `secret`, so that a shell keeps it out of its history.
import type { OptionEntry, OptionSpec } from '@cmdstack/options';
import { internal } from '@cmdstack/options';
import type { Scope } from '../run/scope.js';
import { takesMany } from '../spec/args.js';
import { isOption, namesOf } from '../spec/built-in-options.js';
import type { Tool } from '../spec/tool.js';
import { followWords, type Level } from './follow-words.js';

function secretsIn(options: readonly OptionEntry[] = []): OptionSpec[] {
  return options.filter(isOption).filter((spec) => spec.secret);
}

/** The secret options of every command that is loaded. */
function secretsUnder({ records }: Tool): OptionSpec[] {
  return [...records.values()].flatMap((listed) => {
    const { facts, tool } = listed.loaded ?? listed;
    return [...secretsIn(facts.options), ...(tool ? secretsUnder(tool) : [])];
  });
}

/** It errs on the side of care: a mistyped line holds the value all the same. */
function namesOption(word: string, spec: OptionSpec): boolean {
  const name = internal.misprintedName(word) ?? /^--?([^=]+)/.exec(word)?.[1] ?? '';
  const isGroup = /^-[^-]/.test(word);
  const longNames = namesOf(spec).filter((each) => each.length > 1);
  const isNear = name.length > 2 && internal.loadText().suggest(name, longNames).length > 0;
  return (
    isNear ||
    namesOf(spec).some(
      (each) => each === name || (isGroup && each.length === 1 && name.includes(each)),
    )
  );
}

function givesSecretArg({ args, argWords }: Level): boolean {
  const first = args.findIndex(({ secret }) => secret);
  // After an arg that takes many words, there is no telling which is whose.
  const before = args.slice(0, first).some(takesMany) || args[first]?.afterDashes ? 0 : first;
  return first >= 0 && argWords.length > before;
}

export async function givesSecret(scope: Scope, words: readonly string[]): Promise<boolean> {
  const levels = await followWords(scope, words);
  const last = levels.at(-1) as Level;
  const isLost = last.args.length === 0 && last.argWords.length > 0;
  const secrets = [
    ...levels.flatMap(({ options }) => secretsIn(options)),
    ...(isLost ? secretsUnder(scope.tool) : []),
  ];
  return (
    givesSecretArg(last) || secrets.some((spec) => words.some((word) => namesOption(word, spec)))
  );
}
