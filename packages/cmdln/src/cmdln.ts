// The `Cmdln` class. It is here that a tool is found to be typed or classic, once.
import type { CommandSpec, ScriptSettings, ShellName } from '@cmdstack/completion';
import type { NameSets, OptionEntry } from '@cmdstack/options';
import { classicMethods, loadClassic, optsProperty, subclass } from './classic-bridge.js';
import type { ClassicMethods } from './compat/classic-types.js';
import { setUpTool } from './define/set-up-tool.js';
import { typedWays } from './define/typed-ways.js';
import { loadDescribe } from './describe/load-describe.js';
import { OptionError, UnknownCommandError, UsageError } from './errors/error-classes.js';
import { helpAfter } from './run/origin.js';
import type { RunSettings } from './run/run-settings.js';
import { checkSettings } from './spec/check-settings.js';
import type { ArgSpec } from './spec/spec-types.js';
import type { ToolFields } from './spec/tool-fields.js';
import { type CmdlnSettings, TOOL_KINDS } from './spec/tool-settings.js';
import { runWords } from './start-run.js';

interface Methods {
  /** Runs `args`, which lack the program's name, and reports an error. It resolves to the exit status. */
  run(args: readonly string[], settings?: RunSettings): Promise<number>;
  /** The tool as plain data, for completion and manuals. It loads every lazy command. */
  describe(): Promise<CommandSpec>;
  /** The same, but it loads nothing, so of a lazy command it has only what `lazy()` was told. */
  describeSync(): CommandSpec;
  /** The script that makes a shell complete this tool. It loads every lazy command. */
  completion(shell?: ShellName, settings?: Omit<ScriptSettings, 'shell'>): Promise<string>;
}

/** A tool: a program, or a group of commands inside one. */
export interface Cmdln extends Methods, ToolFields, ClassicMethods {}

export interface CmdlnConstructor {
  new <
    const Options extends readonly OptionEntry[] = readonly OptionEntry[],
    const Args extends readonly ArgSpec[] = readonly ArgSpec[],
    const Globals extends readonly OptionEntry[] = readonly OptionEntry[],
    const OneOf extends NameSets = [],
  >(
    settings?: CmdlnSettings<Options, Args, Globals, OneOf>,
  ): Cmdln;
  /** For a subclass made with `util.inherits`: `Cmdln.call(this, settings)`. */
  (this: object, settings?: CmdlnSettings): void;
  readonly prototype: Cmdln;
}

// A class could not be called as `Cmdln.call(this, …)`.
function construct(this: Cmdln, given?: CmdlnSettings): void {
  const settings = given ?? {};
  checkSettings('Cmdln', settings, TOOL_KINDS);
  const ways = (settings.commands ?? settings.run) ? typedWays : loadClassic().classicWays;
  setUpTool(this, settings, ways, subclass);
}

export const Cmdln = Object.defineProperty(construct, 'name', {
  value: 'Cmdln',
}) as unknown as CmdlnConstructor;

const methods: Methods & ThisType<Cmdln> = {
  async run(args, settings = {}) {
    return (await runWords(this, args, settings)).status;
  },

  async describe() {
    return loadDescribe().describe(this);
  },

  describeSync() {
    return loadDescribe().describeSync(this);
  },

  async completion(shell, settings) {
    return loadDescribe().completionScriptFor(this, { ...settings, shell });
  },
};

Object.assign(Cmdln.prototype, classicMethods, methods);
Object.defineProperty(Cmdln.prototype, 'opts', optsProperty);

for (const { prototype } of [OptionError, UsageError, UnknownCommandError]) {
  prototype.cmdlnErrHelpFromErr = helpAfter;
}
