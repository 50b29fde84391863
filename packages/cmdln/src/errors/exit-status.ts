import { brand } from '@cmdstack/options/internal';
import { CmdlnError } from './error-classes.js';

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

/** A status that says failure. The system keeps one byte of it, so 256 would pass for 0. */
export function failingStatus(wanted: unknown): number {
  return Number.isInteger(wanted) && (wanted as number) % 256 !== 0 ? (wanted as number) : 1;
}

/** Takes what a handler returned. */
export function throwIfFailed(result: unknown): void {
  if (typeof result === 'number' && result !== 0) throw new ExitStatus(failingStatus(result));
}
