// How `cmdstack docs` and `cmdstack diff` get a description from a program's real entry. They set this
// hook before they import the file. `main()` and the commander adapter then give it the description,
// and run nothing. Each side may be of another release, so the key and the methods stay.

import type { CommandSpec } from './spec/spec.js';

export const DESCRIBING = Symbol.for('cmdstack.describing');

export interface Describing {
  /** The file that is being imported. */
  readonly script: string;
  /** Takes the description of a program that may never parse, as when it does so only as the main module. */
  offer(describe: () => CommandSpec): void;
  /** Takes the description of a program that is about to run. Unless that is a promise, it ends the process. */
  give(describe: () => CommandSpec | Promise<CommandSpec>): void;
}
