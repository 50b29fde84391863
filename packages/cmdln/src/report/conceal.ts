// A line that could not be read may hold a secret where no parser expected one. So where a tool has
// secrets, a usage error quotes no more of such a word than the name of a flag.

import { type OptionSpec, quoted, redact } from '@cmdstack/options/internal';
import type { Origin } from '../core/records.js';
import { rootOf } from '../core/scope.js';
import { mayHaveSecrets, optionsUnder } from '../core/tool-record.js';
import { isUsageMistake } from '../errors/error-classes.js';
import { namesOf } from '../spec/built-in-options.js';
import { namesOption } from '../spec/near-secrets.js';
import { codeOf, type Failure } from './failure.js';
import { parseErrorOf } from './suggestions.js';

/** The name of the flag that a word starts with. It ends where the name of a secret does. */
function flagName(word: string, secrets: readonly OptionSpec[]): string {
  const [, dashes = '', name = ''] = /^([-\u2010-\u2015\u2212]*)([\w-]*)/.exec(word) ?? [];
  const secret = secrets.flatMap(namesOf).find((each) => each.length > 1 && name.startsWith(each));
  return dashes + (secret && name[secret.length] !== '-' ? secret : name);
}

/** What may be meant for a secret: all that follows a near miss of its flag, or the `=` of `NAME=`. */
function suspects(words: readonly string[], secrets: readonly OptionSpec[]): string[] {
  return words.flatMap((word, at) => {
    if (/^[A-Z_][A-Z\d_]*=/.test(word)) return word.slice(word.indexOf('=') + 1);
    if (!secrets.some((spec) => namesOption(word, spec))) return [];
    const attached = word.slice(flagName(word, secrets).length).replace(/^[=:]/, '');
    const next = words[at + 1] ?? '';
    return attached || (next.startsWith('--') ? [] : next);
  });
}

export function concealed(text: string, error: Failure, { scope, record }: Origin): string {
  const { tool } = rootOf(scope);
  if (!isUsageMistake(error) || !mayHaveSecrets(tool)) return text;
  const secrets = optionsUnder(tool).filter(({ secret }) => secret);
  const { args = [] } = record ? (record.declaration ?? {}) : scope.tool.settings;
  const hasSecretArg = args.some(({ secret }) => secret);
  if (secrets.length === 0 && !hasSecretArg) return text;

  const words = scope.run.words.slice(2);
  const cause = parseErrorOf(error);
  if (cause?.code === 'UnknownOption' && !cause.message.includes('has no data')) {
    const word = /in "(.*)" group$/.exec(cause.message)?.[1] ?? cause.option;
    const name = flagName(word, secrets);
    const isNear = cause.suggestions.length > 0 && name === word;
    const shown =
      word.startsWith('--') || secrets.some((spec) => namesOf(spec).includes(name.slice(1)))
        ? name
        : cause.option;
    const message = hasSecretArg
      ? 'unknown option, which is not shown as it may be a secret (put "--" before an arg that starts with a dash)'
      : `unknown option: ${quoted(shown === word ? word : `${shown}***`)}`;
    if (!isNear && !cause.message.includes('***'))
      return text.replaceAll(cause.message, () => message);
  }
  // With a word too few or too many, or with its flag left out, a secret is read as some other arg.
  const { options = [] } = record?.facts ?? scope.tool.cli;
  const isSpare =
    error.message.startsWith('too many args') &&
    options.some((each) => secrets.includes(each as OptionSpec));
  const hidden =
    isSpare || (hasSecretArg && codeOf(error) === 'Usage') ? words : suspects(words, secrets);
  return text.replace(/(?<=: )"[^\n]*"/g, (given) => redact(given, hidden));
}
