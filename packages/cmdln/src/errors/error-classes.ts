// These are functions, and not classes, so that `UsageError.call(this, …)` in a subclass works.

import { brand } from '@cmdstack/options/internal';
import { CliError } from './cli-error.js';

export interface CmdlnErrorSettings {
  readonly message: string;
  /** Default: `'Cmdln'`. */
  readonly code?: string | undefined;
  readonly cause?: Error | undefined;
  /** Default: 1. */
  readonly exitStatus?: number | undefined;
  /** Any other field is copied to the error. */
  readonly [field: string]: unknown;
}

/** An error that is reported by its message, with no stack. */
export interface CmdlnError extends Error {
  code: string;
  exitStatus?: number;
  /** The underlying error. It is a method, as in verror. */
  cause(): Error | undefined;
  /** What to print after the message. A subclass can define it. */
  cmdlnErrHelpFromErr?(error: Error): string;
}

/** A mistake in the options. The usage follows its message. */
export interface OptionError extends CmdlnError {}

/** A mistake in the args. The usage follows its message. */
export interface UsageError extends CmdlnError {}

/** A word that is no command. The closest commands follow its message. */
export interface UnknownCommandError extends CmdlnError {
  command: string;
}

export interface ErrorClass<Instance, Parameters extends unknown[]> {
  new (...parameters: Parameters): Instance;
  (this: object, ...parameters: Parameters): void;
  readonly prototype: Instance;
}

type WithCause = [text: string] | [cause: Error | undefined, text: string];

function errorClass<Instance, Parameters extends unknown[]>(
  name: string,
  parent: { readonly prototype: object },
  construct: (this: object, ...parameters: Parameters) => void,
): ErrorClass<Instance, Parameters> {
  Object.defineProperty(construct, 'name', { value: name });
  Object.setPrototypeOf(construct.prototype, parent.prototype);
  construct.prototype.name = name;
  return construct as ErrorClass<Instance, Parameters>;
}

function splitCause([first, second]: WithCause): { cause: Error | undefined; text: string } {
  return second === undefined
    ? { cause: undefined, text: first as string }
    : { cause: first as Error | undefined, text: second };
}

export const CmdlnError: ErrorClass<CmdlnError, [settings: CmdlnErrorSettings | string]> =
  errorClass('CmdlnError', Error, function (settings: CmdlnErrorSettings | string) {
    const { message, cause, ...fields } =
      typeof settings === 'string' ? { message: settings, cause: undefined } : settings;
    if (typeof message !== 'string') {
      throw new TypeError(`an error's message must be a string, not ${typeof message}`);
    }
    // The jse_ fields are where verror's functions look for a cause and info.
    Object.assign(this, { jse_shortmsg: message }, cause && { jse_cause: cause }, {
      jse_info: {},
      message,
    });
    Error.captureStackTrace(this, this.constructor);
    Object.assign(this, fields, { code: (fields as { code?: string }).code || 'Cmdln' });
  });

Object.assign(CmdlnError.prototype, {
  cause(this: { jse_cause?: Error }) {
    return this.jse_cause;
  },
  toString(this: Error & { jse_cause?: Error }) {
    const text = Error.prototype.toString.call(this);
    return this.jse_cause?.message ? `${text}; caused by ${this.jse_cause}` : text;
  },
});

export const OptionError: ErrorClass<OptionError, [cause: Error]> = errorClass(
  'OptionError',
  CmdlnError,
  function (cause: Error) {
    CmdlnError.call(this, {
      cause,
      message: cause?.message ?? String(cause),
      code: 'Option',
      exitStatus: 1,
    });
  },
);

export const UsageError: ErrorClass<UsageError, WithCause> = errorClass(
  'UsageError',
  CmdlnError,
  function (...parameters: WithCause) {
    const { cause, text } = splitCause(parameters);
    CmdlnError.call(this, { cause, message: text, code: 'Usage', exitStatus: 1 });
  },
);

export const UnknownCommandError: ErrorClass<UnknownCommandError, WithCause> = errorClass(
  'UnknownCommandError',
  CmdlnError,
  function (...parameters: WithCause) {
    const { cause, text: command } = splitCause(parameters);
    CmdlnError.call(this, {
      cause,
      command,
      message: `unknown command: "${command}"`,
      code: 'UnknownCommand',
      exitStatus: 1,
    });
  },
);

export function noCommand(): CmdlnError {
  return new CmdlnError({
    name: 'NoCommandError',
    message: 'no command given',
    code: 'NoCommand',
    exitStatus: 1,
  });
}

/** Whether the command line is at fault. */
export function isUsageMistake(error: unknown): error is Error & { exitStatus?: number } {
  if (error instanceof CliError) return error.usage;
  return (
    error instanceof CmdlnError &&
    ['Option', 'Usage', 'UnknownCommand', 'NoCommand'].includes(error.code)
  );
}

for (const Class of [CmdlnError, OptionError, UsageError, UnknownCommandError]) {
  brand(Class, Class.name);
}
