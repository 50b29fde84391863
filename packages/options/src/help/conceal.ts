// Keeps a secret out of the error for a line that was mistyped, and so was not read as holding one.

import { type Fault, faultMessage } from '../errors/fault.js';
import { faultOf, type OptionParseError } from '../errors/parse-error.js';
import type { ArgSpec } from '../parse/arg-spec.js';
import { acceptedNames } from '../spec/form.js';
import { nameAfterTypographicDash } from '../spec/option-word.js';
import { redact } from '../text/redact.js';
import { suggest } from '../text/suggest.js';
import { visible } from '../text/visible.js';
import type { OptionEntry, OptionSpec } from '../types/option-spec.js';

/**
 * Whether a word may name this option. It also matches typos, because a mistyped line still holds
 * the secret.
 */
export function namesOption(word: string, spec: OptionSpec): boolean {
  const name = nameAfterTypographicDash(word) ?? /^--?([^=]+)/.exec(word)?.[1] ?? '';
  const isGroup = /^-[^-]/.test(word);
  const longNames = acceptedNames(spec).filter((each) => each.length > 1);
  const start = name.replace(/[^\w-].*/s, '');
  return (
    (start.length > 2 && suggest(start, longNames).length > 0) ||
    longNames.some(
      (each) => name.toLowerCase().startsWith(each.toLowerCase()) && name[each.length] !== '-',
    ) ||
    acceptedNames(spec).some(
      (each) => each === name || (isGroup && each.length === 1 && name.includes(each)),
    )
  );
}

const UNSHOWN_OPTION =
  'unknown option, which is not shown as it may be a secret (put "--" before an arg that starts with a dash)';

/** The name of the flag that a word starts with. It ends where the name of a secret does. */
function flagName(word: string, secrets: readonly OptionSpec[]): string {
  const [, dashes = '', name = ''] = /^([-\u2010-\u2015\u2212]*)([\w-]*)/.exec(word) ?? [];
  const secret = secrets
    .flatMap(acceptedNames)
    .find((each) => each.length > 1 && name.startsWith(each));
  return dashes + (secret && name[secret.length] !== '-' ? secret : name);
}

/**
 * The words that may be secrets: the value after a near miss of a secret's flag, and the value in
 * `NAME=VALUE`.
 */
function suspects(words: readonly string[], secrets: readonly OptionSpec[]): string[] {
  return words.flatMap((word, at) => {
    if (/^[A-Z_][A-Z\d_]*=/.test(word)) return word.slice(word.indexOf('=') + 1);
    if (!secrets.some((spec) => namesOption(word, spec))) return [];
    const attached = word.slice(flagName(word, secrets).length).replace(/^[=:]/, '');
    const next = words[at + 1] ?? '';
    return attached || (next.startsWith('--') ? [] : next);
  });
}

/** The message for an unknown option, which shows no more than the name of its flag. */
function unknownOptionMessage(fault: Fault, word: string, secrets: readonly OptionSpec[]): string {
  const name = flagName(word, secrets);
  const isWholeFlag =
    word.startsWith('--') || secrets.some((spec) => acceptedNames(spec).includes(name.slice(1)));
  const shown = isWholeFlag ? name : fault.key;
  return faultMessage({ kind: 'unknownOption', key: shown === word ? word : `${shown}***` });
}

export interface FailedLine {
  readonly words: readonly string[];
  /** The options and the args of the command that was reading them. */
  readonly options: readonly OptionEntry[];
  readonly args: readonly ArgSpec[];
  /** The secret options of the whole program. */
  readonly secrets: readonly OptionSpec[];
  /** The values that were read as secrets. */
  readonly values: readonly unknown[];
  /** Whether the mistake is in the args. */
  readonly isInArgs: boolean;
}

/** The message to report in place of the error's own, if that may show a secret. */
export function messageWithoutSecrets(
  error: Error,
  cause: OptionParseError | undefined,
  { words, options, args, secrets, values, isInArgs }: FailedLine,
): string | undefined {
  const hasSecretArg = args.some(({ secret }) => secret);
  if (secrets.length === 0 && !hasSecretArg) return undefined;

  const fault = faultOf(cause ?? error);
  if ((fault?.kind === 'unknownOption' || fault?.kind === 'typographicDash') && !fault.isMasked) {
    const word = (fault.kind === 'unknownOption' && fault.word) || fault.key;
    const isTypo = cause?.suggestions.length && flagName(word, secrets) === word;
    if (!isTypo)
      return hasSecretArg ? UNSHOWN_OPTION : visible(unknownOptionMessage(fault, word, secrets));
  }

  // With a word too few or too many, or with its flag left out, a secret is read as some other arg.
  const isSpare =
    fault?.kind === 'extraArg' && options.some((each) => secrets.includes(each as OptionSpec));
  const hidden = isSpare || (hasSecretArg && isInArgs) ? words : suspects(words, secrets);
  if (fault && fault.kind !== 'custom') {
    if (typeof fault.value !== 'string') return undefined;
    return visible(redact(faultMessage({ ...fault, value: redact(fault.value, hidden) }), values));
  }
  // This error has no fields that say which part of its message is the user's.
  return error.message.replace(/"[^\n]*"/g, (given) => redact(given, hidden));
}
