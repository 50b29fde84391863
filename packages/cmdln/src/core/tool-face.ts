import type { CommandSpec } from '@cmdstack/completion';
import type { RunSettings } from './run-settings.js';

/** What a `tool()` and a `Cmdln` both are. */
export interface AnyTool {
  readonly name: string;
  /** Runs `args`, which lack the program's name, and reports an error. It resolves to the exit status. */
  run(args: readonly string[], settings?: RunSettings): Promise<number>;
  /** The tool as plain data, for completion and manuals. It loads every lazy command. */
  describe(): Promise<CommandSpec>;
}
