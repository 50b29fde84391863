// What is wrong with some input, as data, and the one function that turns that into a message.
// Without `strict`, the messages are those of dashdash.

import { quoted, show } from '../text/visible.js';

interface Located {
  /** The flag, variable or config key at fault, such as `--level`, `LEVEL` or `config.level`. */
  readonly key: string;
  readonly source?: 'argv' | 'env' | 'config';
  /** The file that holds the key. */
  readonly file?: string;
  /** A second flag, variable or key that the message names. */
  readonly other?: string;
  /** The value at fault. It is absent if there is none, or if it must not be shown. */
  readonly value?: unknown;
  /** Further facts about the problem. They may quote the value. */
  readonly detail?: string | undefined;
  /** Whether a secret has been replaced by `***` already. */
  readonly isMasked?: boolean;
}

// The copy that words a fault may be older than the one that made it, and throws for a subject that it
// lacks. So give a fault a new field, and never a new subject. Only an earlier release sends `toolOption`.
const SUBJECTS = {
  option: (key: string) => `arg for "${key}" `,
  toolOption: (key: string) => `the value of "${key}" `,
  arg: (key: string) => `the value of ${key} `,
  key: (key: string) => `"${key}" `,
  answer: () => 'the answer ',
  none: () => '',
};

export type Fault = Located &
  (
    | {
        readonly kind: 'invalidValue';
        /** Such as `is not an integer`. */
        readonly problem: string;
        /** A value that would do. Only a typed tool shows it, as the parser's messages are dashdash's. */
        readonly example?: string | undefined;
        /** What the sentence is about. Default: the value of the option, or in a file the key. */
        readonly subject?: keyof typeof SUBJECTS | undefined;
        /** Whether the default subject is worded as a typed tool does. */
        readonly isInTool?: boolean;
      }
    | {
        readonly kind: 'unknownOption';
        /** The group of short options that holds it. */
        readonly word?: string;
      }
    | { readonly kind: 'missingValue'; readonly strict: boolean }
    | { readonly kind: 'unexpectedValue'; readonly takesBoolean: boolean }
    | {
        readonly kind: 'wrongCount';
        readonly count: number;
        readonly placeholders: string | undefined;
      }
    | { readonly kind: 'extraArg'; readonly most: number; readonly count: number }
    | { readonly kind: 'missingArg'; readonly isAfterDashes: boolean }
    | { readonly kind: 'missingOption'; readonly variables: readonly string[] }
    | { readonly kind: 'missingChoice'; readonly amount: string; readonly flags: readonly string[] }
    | {
        readonly kind:
          | 'custom'
          | 'typographicDash'
          | 'unsupportedOption'
          | 'unknownKey'
          | 'repeatedKey'
          | 'oldName'
          | 'conflict'
          | 'requirement';
      }
  );

function sentenceOf(fault: Fault): string {
  const { key, file, other, value, detail } = fault;
  const details = detail === undefined ? '' : ` (${detail})`;
  switch (fault.kind) {
    case 'invalidValue': {
      const usual = fault.isInTool ? 'toolOption' : 'option';
      const { subject = file ? 'key' : usual, problem } = fault;
      const given = typeof value === 'string' ? `"${value}"` : show(value);
      return SUBJECTS[subject](key) + problem + details + ('value' in fault ? `: ${given}` : '');
    }
    case 'custom':
      return detail ?? `"${key}" is not valid`;
    case 'unknownOption':
      return `unknown option: "${key}"${fault.word ? ` in "${fault.word}" group` : ''}`;
    case 'typographicDash':
      return `unknown option: "${key}" (its dash is not a hyphen; type "${other}")`;
    case 'unsupportedOption':
      return `unknown option: "${key}"${details}`;
    case 'missingValue': {
      const joined = `${key}${key.startsWith('--') ? '=' : ''}${value}`;
      const hint = value === undefined ? '' : ` (if "${value}" is the value, write "${joined}")`;
      return (
        (fault.strict ? `${key} needs a value` : `do not have enough args for "${key}" option`) +
        hint
      );
    }
    case 'unexpectedValue':
      return fault.takesBoolean
        ? `${key} takes no value, or else true or false: "${key}=${value}"`
        : `argument given to "${key}" option that does not take one: "${key}=${value}"`;
    case 'wrongCount':
      return `${key} needs ${fault.count} values: ${fault.placeholders}`;
    case 'extraArg': {
      const limit = fault.most === 0 ? 'none' : `at most ${fault.most}`;
      return `too many args${value === undefined ? '' : `: "${value}"`} (expected ${limit}, got ${fault.count})`;
    }
    case 'missingArg':
      return `missing required arg: "${key}"${fault.isAfterDashes ? ', after "--"' : ''}`;
    case 'missingOption': {
      const hint = fault.variables.length > 0 ? ` (or set ${fault.variables.join(' or ')})` : '';
      return `missing required option: "${key}"${hint}`;
    }
    case 'missingChoice':
      return `missing required option: ${fault.amount} of "${fault.flags.join('", "')}"`;
    case 'unknownKey':
      return file ? `unknown key ${quoted(key)}` : `unknown config key: ${quoted(key)}`;
    case 'repeatedKey':
      return `"${key}" is ignored, as "${other}" sets the same option`;
    case 'oldName':
      return `"${key}" is deprecated: use "${other}"`;
    case 'conflict':
      return `"${key}" cannot be used with "${other}"`;
    case 'requirement':
      return `"${key}" requires "${other}"`;
  }
}

/** Words a fault as a typed tool does. `subject` replaces the default one. */
export function inToolWords(fault: Fault, subject?: keyof typeof SUBJECTS): Fault {
  if (fault.kind !== 'invalidValue') return fault;
  const { example, problem } = fault;
  return {
    ...fault,
    subject: fault.subject ?? subject,
    isInTool: true,
    problem: example ? `${problem}, such as ${example}` : problem,
    example: undefined,
  };
}

export function faultMessage(fault: Fault): string {
  return (fault.file ? `${fault.file}: ` : '') + sentenceOf(fault);
}
