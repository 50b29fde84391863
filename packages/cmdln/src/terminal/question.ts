// A question as data. A line of text, a numbered list and a menu are three ways to show it.

import type { Candidate } from '@cmdstack/completion';
import {
  formOf,
  inToolWords,
  isTuple,
  type OptionSpec,
  typeOf,
  valueReader,
} from '@cmdstack/options/internal';

export interface Question {
  readonly text: string;
  readonly isSecret?: boolean | undefined;
  /** What there is to pick from. With none, the answer is a line of text. */
  readonly candidates: readonly Candidate[];
  /** Whether the candidates only suggest, so that another value may be typed. */
  readonly isOpen?: boolean;
  /** Whether the user has had to wait for the candidates. */
  readonly isLate?: boolean;
  /** Set if several may be picked. It separates them in a line of text, as blanks do. */
  readonly delimiter?: string | undefined;
  /** The default, as it would be typed. */
  readonly preset?: readonly string[] | undefined;
  readonly isOptional?: boolean;
  /** Throws an error that says why an answer will not do. */
  check(items: readonly string[]): void;
}

/** The question for the `prompt` of an option. `isVariadic` is for an arg, whose spec may be that of one item. */
export function questionFor(spec: OptionSpec, label: string, isVariadic = false): Question {
  const type = typeOf(spec);
  const choices = (!spec.secret && spec.choices?.map(String)) || [];
  // The choices of a map or a tuple are for the parts of one answer.
  const isListed = isWhole(spec);
  const read = valueReader(spec, label, true, {
    reviseFault: (fault) =>
      inToolWords(fault.kind === 'invalidValue' ? { ...fault, subject: 'answer' } : fault),
  });
  return {
    text: spec.prompt + (choices.length > 0 && !isListed ? ` (${choices.join(', ')})` : ''),
    isSecret: spec.secret,
    candidates: isListed ? choices.map((value) => ({ value })) : [],
    delimiter: isVariadic || type?.array ? (spec.delimiter ?? ',') : undefined,
    check(items) {
      // The schema of a list is for the whole of it.
      for (const words of isVariadic ? items.map((item) => [item]) : [items]) read(words);
    },
  };
}

/** Whether one candidate makes a whole value of a spec, or a whole item of its list. */
export function isWhole(spec: OptionSpec): boolean {
  return typeOf(spec)?.kind !== 'map' && !isTuple(formOf(spec) ?? { most: 1 });
}

/** The value that an answer gives. A line of text is still to be cut at the option's delimiter. */
export function answerValue(question: Question, items: string[]): string | string[] {
  const isList = question.delimiter !== undefined && question.candidates.length > 0;
  return isList ? items : (items[0] as string);
}
