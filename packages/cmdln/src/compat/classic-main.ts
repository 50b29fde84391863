import { type MainSettings, startMain } from '../api/main.js';
import type { AnyTool } from '../model/run-settings.js';
import type { Cmdln } from './cmdln.js';

/** Runs a tool as the process's program: it reads `process.argv`, reports errors and sets the exit status. */
export function main(cli: AnyTool, settings?: MainSettings): void;
/** The form of cmdln 1, which takes the class. */
export function main(
  Class: new () => Cmdln,
  argv?: readonly string[],
  settings?: MainSettings,
): void;
export function main(
  first: AnyTool | (new () => Cmdln),
  second?: MainSettings | readonly string[],
  third?: MainSettings,
): void {
  if (typeof first !== 'function') {
    startMain(first, (second ?? {}) as MainSettings);
    return;
  }
  startMain(new first(), {
    ...third,
    argv: (second as string[] | undefined) ?? third?.argv,
    showErrStack: third?.showErrStack ?? (process.env.DEBUG ? true : undefined),
    showNoCommandErr: third?.showNoCommandErr ?? true,
  });
}
