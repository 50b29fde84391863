// The errors that end a run. The classes from cmdln are functions, so that a subclass can call
// `UsageError.call(this, …)`.

import { brand, type Mistake, processWide, rejectUnknownFields } from '@cmdstack/options/internal';

/** The settings of a `CliError`. */
export interface CliErrorSettings {
  /** What `--json` gives as the error's code. Default: `'Cli'`, or `'Usage'` for a usage error. */
  readonly code?: string | undefined;
  /** Default: 1, or for a usage error the tool's `usageExitStatus`. */
  readonly exitStatus?: number | undefined;
  /** What to do next. It gets a line of its own. */
  readonly hint?: string | undefined;
  /** Whether the command line is at fault. The usage then follows the message. */
  readonly usage?: boolean | undefined;
  readonly cause?: unknown;
  readonly exitCode?: Mistake<'write exitStatus'>;
}

const FIELDS = new Set(['code', 'exitStatus', 'hint', 'usage', 'cause']);

/** The errors that were given an `exitStatus`, which a tool's `usageExitStatus` must not replace. */
export const withOwnStatus = processWide('withOwnStatus', new WeakSet<object>());

/** An error that is reported by its message, with no stack. */
export class CliError extends Error {
  override name = 'CliError';
  readonly code: string;
  readonly exitStatus: number;
  readonly hint: string | undefined;
  readonly usage: boolean;

  constructor(message: string, settings: CliErrorSettings = {}) {
    super(message, 'cause' in Object(settings) ? { cause: settings.cause } : {});
    rejectUnknownFields('CliError', settings, FIELDS, { exitCode: 'write exitStatus' });
    this.usage = settings.usage === true;
    this.code = settings.code ?? (this.usage ? 'Usage' : 'Cli');
    this.exitStatus = settings.exitStatus ?? 1;
    this.hint = settings.hint;
    if (settings.exitStatus !== undefined) withOwnStatus.add(this);
  }
}

brand(CliError, 'CliError');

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

/** Makes cmdln's base error. */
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

/** Makes the error for options that cannot be parsed. */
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

/** Makes the error for a wrong command line. The usage follows its message. */
export const UsageError: ErrorClass<UsageError, WithCause> = errorClass(
  'UsageError',
  CmdlnError,
  function (...parameters: WithCause) {
    const { cause, text } = splitCause(parameters);
    CmdlnError.call(this, { cause, message: text, code: 'Usage', exitStatus: 1 });
  },
);

/** Makes the error for a word that names no command. */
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
export function isUsageError(error: unknown): error is Error & { exitStatus?: number } {
  if (error instanceof CliError) return error.usage;
  return (
    error instanceof CmdlnError &&
    ['Option', 'Usage', 'UnknownCommand', 'NoCommand'].includes(error.code)
  );
}

for (const Class of [CmdlnError, OptionError, UsageError, UnknownCommandError]) {
  brand(Class, Class.name);
}

/** Carries a status other than 0 through the callbacks, which only know errors. It is never printed. */
export class ExitStatus extends CmdlnError {
  declare exitStatus: number;

  constructor(exitStatus: number) {
    super({
      name: 'ExitStatus',
      message: `exit status ${exitStatus}`,
      code: 'ExitStatus',
      exitStatus,
    });
  }
}

brand(ExitStatus, 'ExitStatus');

/**
 * Makes a failing exit status. The system keeps one byte, so 256 would count as success and becomes
 * 1.
 */
export function failingStatus(wanted: unknown): number {
  return Number.isInteger(wanted) && (wanted as number) % 256 !== 0 ? (wanted as number) : 1;
}

/** Takes what a handler returned. */
export function throwIfFailed(result: unknown): void {
  if (typeof result === 'number' && result !== 0) throw new ExitStatus(failingStatus(result));
}

/** The errors that are bugs in the program, and so are reported with their stack. */
export const bugs = processWide('bugs', new WeakSet<object>());

const primitives = processWide('primitives', new WeakMap<object, unknown>());

/** Wraps a thrown primitive in an Error, so that it can be a key in a WeakMap. */
export function asError(thrown: unknown): object {
  if (typeof thrown === 'object' && thrown !== null) return thrown;
  const error = new Error(String(thrown));
  primitives.set(error, thrown);
  return error;
}

/** Undoes `asError`, for a callback of the program's. */
export function asThrown(error: unknown): unknown {
  return primitives.get(error as object) || error;
}
