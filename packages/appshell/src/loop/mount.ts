import {
  type AnyTool,
  describeLoaded,
  describeUnloaded,
  runWords,
  scopeAlone,
} from '@cmdstack/cmdln/internal';
import type { CommandSpec } from '@cmdstack/completion';
import type { Command, Mounted } from '../commands/command-table.js';
import { Failed } from '../errors/shell-errors.js';
import { CommandInput } from '../input/command-input.js';
import type { MountSettings } from '../spec/settings.js';
import type { ActionContext } from '../spec/shell-like.js';
import { currentSession } from './run-session.js';
import type { ShellState } from './shell-state.js';

/** A tool whose commands are the shell's. Each line is a run of its own, so none affects the next. */
export class Mount implements Mounted {
  readonly commands: Command[];
  readonly abbreviate: boolean | undefined;
  /** Hands the tool a line as it is. */
  readonly rest: Command;

  constructor(
    readonly cli: AnyTool,
    private readonly settings: MountSettings,
    private readonly state: ShellState,
  ) {
    this.rest = { name: cli.name, mount: this, action: (argv, context) => this.run(argv, context) };
    const { commands = [], abbreviate } = describeUnloaded(scopeAlone(cli));
    this.commands = commands.map((spec) => this.#command(spec));
    this.abbreviate = abbreviate;
  }

  get optionWords(): readonly string[] {
    return this.settings.optionWords ?? [];
  }

  #command(spec: CommandSpec): Command {
    const { name, summary, aliases, hidden, commands } = spec;
    const hiddenAliases = [...(spec.hiddenAliases ?? []), ...(spec.deprecatedAliases ?? [])];
    const names = [...(aliases ?? []), ...hiddenAliases];
    return {
      name,
      usage: aliases?.length ? `(${aliases.join(', ')})` : '',
      summary,
      aliases,
      hiddenAliases,
      hidden,
      subcommands: commands?.map((each) => each.name),
      mount: this,
      action: ([word = name, ...words], context) => {
        const alias = this.state.table.wholeNames(word).find((each) => names.includes(each));
        return this.run([alias ?? name, ...words], context);
      },
    };
  }

  describe(): Promise<CommandSpec> {
    const { shell, store } = this.state;
    const scope = scopeAlone(this.cli, { env: shell.env }, { session: store });
    return describeLoaded({ ...scope, optionWords: this.optionWords });
  }

  async run(words: readonly string[], context?: ActionContext): Promise<void> {
    const { state } = this;
    const { terminal } = state;
    const session = currentSession(state);
    const { stdout, stderr, env } = state.shell;
    const settings = {
      stdout,
      stderr,
      env,
      signal: (context ?? session.context).signal,
      errorPrefix: session.place(),
      get stdin() {
        return state.commandInput();
      },
    };

    const { status, aborted, abandoned, isUsageError } = await runWords(
      this.cli,
      [...this.optionWords, ...words],
      settings,
      {
        catchesSignals: !terminal && state.ownsOutput,
        watchesOutput: true,
        isShell: true,
        commandPrefix: state.table.prefix,
        session: state.store,
        isSharedStdin: (stdin) => stdin instanceof CommandInput,
        survivesCrash: true,
        // The user has seen the failure, so it is not the shell's own.
        discardsExitCode: terminal !== undefined,
        enter: terminal && ((handler, hasTeardown) => state.enter(handler, hasTeardown)),
        awaitsInterrupt: () => state.awaitsInterrupt(),
      },
    );

    if (abandoned.length > 0 && !aborted?.signal && !state.ending.aborted)
      await state.leaveRunning(words[0] ?? this.cli.name, Promise.allSettled(abandoned));
    if (aborted?.signal && !terminal) state.endFor(aborted.signal, aborted.isOutermost === true);
    if (status !== 0) throw new Failed(status, isUsageError);
  }
}
