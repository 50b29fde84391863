import { type Cmdln, internal } from '@cmdstack/cmdln';
import type { CommandSpec } from '@cmdstack/completion';
import { Failed } from '../errors/shell-errors.js';
import type { Machine } from '../loop/machine.js';
import type { ActionContext, Command } from './command-table.js';

export interface MountSettings {
  /** Words that set the tool's top-level options. They are put before every line. */
  readonly optionWords?: readonly string[] | undefined;
}

/** A tool whose commands are the shell's. Each line is a run of its own, so none affects the next. */
export class Mount {
  readonly commands: Command[];
  /** Hands the tool a line as it is. */
  readonly rest: Command;

  constructor(
    readonly cli: Cmdln,
    private readonly settings: MountSettings,
    private readonly machine: Machine,
  ) {
    this.rest = { name: cli.name, mount: this, action: (argv, context) => this.run(argv, context) };
    this.commands = (internal.loadDescribe().describeSync(cli).commands ?? []).map((spec) =>
      this.#command(spec),
    );
  }

  #command({ name, summary, aliases, hiddenAliases, hidden, commands }: CommandSpec): Command {
    const names = [...(aliases ?? []), ...(hiddenAliases ?? [])];
    return {
      name,
      usage: aliases?.length ? `(${aliases.join(', ')})` : '',
      summary,
      aliases,
      hiddenAliases,
      hidden,
      subcommands: commands?.map((each) => each.name),
      mount: this,
      action: ([word = name, ...words], context) =>
        this.run([names.includes(word) ? word : name, ...words], context),
    };
  }

  describe(): Promise<CommandSpec> {
    return internal
      .loadDescribe()
      .describe(this.cli, this.machine.shell.env, this.settings.optionWords);
  }

  givesSecret(words: readonly string[]): Promise<boolean> {
    return internal.loadDescribe().givesSecret(this.cli, words);
  }

  async run(words: readonly string[], context?: ActionContext): Promise<void> {
    const { machine } = this;
    const { terminal } = machine;
    const session = machine.currentSession();
    const { stdout, stderr, env } = session.shell;
    const settings = {
      stdout,
      stderr,
      env,
      signal: (context ?? session.context).signal,
      errorPrefix: session.place(),
      get stdin() {
        return machine.commandInput();
      },
    };
    const left: PromiseLike<unknown>[] = [];
    // A handler may fail by `process.exitCode`, which shows only if that was not set already.
    const { exitCode } = process;
    process.exitCode = undefined;
    const { status, aborted } = await internal.runWords(
      this.cli,
      [...(this.settings.optionWords ?? []), ...words],
      settings,
      {
        catchesSignals: !terminal && machine.ownsOutput,
        watchesOutput: true,
        survivesCrash: true,
        enter: terminal && ((handler, hasTeardown) => machine.enter(handler, hasTeardown)),
        awaitsInterrupt: () => machine.awaitsInterrupt(),
        onAbandon: (work) => left.push(work),
      },
    );
    process.exitCode ??= exitCode;

    if (left.length > 0 && !aborted?.signal && !machine.ending.aborted)
      await machine.leaveRunning(words[0] ?? this.cli.name, Promise.allSettled(left));
    if (aborted?.signal && !terminal) machine.endFor(aborted.signal, aborted.isOutermost === true);
    if (status !== 0) throw new Failed(status);
  }
}
