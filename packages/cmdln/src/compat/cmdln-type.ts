import type { AnyShell, CommandSpec, ScriptSettings } from '@cmdstack/completion';
import type { Parser } from '@cmdstack/options';
import type { ParsedOptions } from '@cmdstack/options/internal';
import type { RunSettings } from '../core/run-settings.js';
import type { ToolFields } from '../spec/tool-fields.js';
import type { ClassicMethods } from './classic-types.js';

export interface Methods {
  /** Runs `args`, which lack the program's name, and reports an error. It resolves to the exit status. */
  run(args: readonly string[], settings?: RunSettings): Promise<number>;
  /** The tool as plain data, for completion and manuals. It loads every lazy command. */
  describe(): Promise<CommandSpec>;
  /** The same, but it loads nothing, so of a lazy command it has only what `lazy()` was told. */
  describeSync(): CommandSpec;
  /** The script that makes a shell complete this tool. It loads every lazy command. */
  completion(shell?: AnyShell, settings?: Omit<ScriptSettings, 'shell'>): Promise<string>;
}

/** A tool: a program, or a group of commands inside one. */
export interface Cmdln extends Methods, ToolFields, ClassicMethods {
  optParser: Parser;
  /** The tool's own options in the run under way. */
  opts: ParsedOptions;
}
