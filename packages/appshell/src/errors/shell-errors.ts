import {
  brand,
  CmdlnError,
  failingStatus,
  systemReason,
  UsageError,
  withOwnStatus,
} from '@cmdstack/cmdln/internal';
import { CliError } from '@cmdstack/cmdln/tool';

/** Throw it from an action or a hook to end `run()`. */
export class Quit extends Error {
  override readonly name = 'Quit';

  /** `status` is what `run()` resolves to, in place of its own. */
  constructor(readonly status?: number) {
    super('quit');
  }
}

/** Throw it from an action to have the command's help shown. */
export class ImproperUsage extends Error {
  override readonly name = 'ImproperUsage';

  constructor(message = 'improper usage') {
    super(message);
  }
}

brand(Quit, 'Quit');
brand(ImproperUsage, 'ImproperUsage');

/** A fault in a line itself, and not in the command that it runs. */
export class LineError extends Error {}

/**
 * A command is over the size limit. The rest of the input may not start at a command, so it is not
 * read.
 */
export class TooLarge extends LineError {
  constructor(what: string, limit: number) {
    super(`${what} is larger than the limit of ${limit} bytes (maxCommandSize)`);
  }
}

/**
 * Files are nested too deeply. This ends every file in the chain, or a file that read itself twice
 * would never end.
 */
export class TooDeep extends LineError {}

/**
 * A line has bytes that are not valid text. `linesIn` counts from the first line of its command.
 */
export class InvalidText extends LineError {
  constructor(readonly linesIn: number) {
    super(
      'this line is not valid text; save the input as UTF-8, or as UTF-16 with a byte-order mark',
    );
  }
}

/** Aborts a command whose reader has closed the pipe, as `head` does. That is not an error. */
export class BrokenPipe extends Error {
  override readonly name = 'AbortError';
  readonly exitStatus = 0;

  constructor(options?: ErrorOptions) {
    super('the output was closed', options);
  }
}

export function fileError(verb: 'read' | 'write', file: string, cause: unknown): Error {
  const { code } = cause as NodeJS.ErrnoException;
  const reason = systemReason(cause as Error);
  return Object.assign(new Error(`cannot ${verb} "${file}": ${reason}`), { code });
}

/** A failure that has already been reported. */
export class Failed extends Error {
  constructor(
    readonly status: number,
    readonly isUsageError = false,
  ) {
    super(`exit status ${status}`);
  }
}

/** The exit status that an error asks for, if it does. */
export function statusOf(error: unknown): number | undefined {
  if (error instanceof Failed) return error.status;
  if (!(error instanceof CliError || error instanceof CmdlnError)) return undefined;
  const status = failingStatus(error.exitStatus);
  return status !== 1 || withOwnStatus.has(error) ? status : undefined;
}

export function exceeds(text: string, limit: number): boolean {
  // A UTF-16 unit is at most three bytes of UTF-8, so most texts need no measuring.
  return text.length * 3 > limit && Buffer.byteLength(text) > limit;
}

export function isAbortError(error: unknown): boolean {
  return (error as Error | undefined)?.name === 'AbortError';
}

/** Whether a command failed with a usage error, and so has done nothing. */
export function isUsageFailure(error: unknown): boolean {
  if (error instanceof Failed) return error.isUsageError;
  if (error instanceof CliError) return error.usage;
  return error === ImproperUsage || error instanceof ImproperUsage || error instanceof UsageError;
}
