// `shellCommand()`. This file is all that a tool loads for it, until the shell is run.
import { type Command, command, internal } from '@cmdstack/cmdln';
import type { ShellSettings } from './settings.js';

export interface ShellCommandSettings
  extends Omit<ShellSettings, 'stdin' | 'stdout' | 'stderr' | 'env'> {
  /** What the tool's list of commands says of it. */
  readonly desc?: string | undefined;
  /** A file of commands to run first, if it exists. Default: `NAME/rc` in the user's config folder. */
  readonly rcFile?: string | undefined;
}

function filesText({ rcFile, historyFile }: ShellCommandSettings): string {
  const isWindows = process.platform === 'win32';
  const rc = rcFile ?? (isWindows ? '%APPDATA%\\{{root}}\\rc' : '$XDG_CONFIG_HOME/{{root}}/rc');
  const history =
    historyFile ??
    (isWindows ? '%LOCALAPPDATA%\\{{root}}\\history' : '$XDG_STATE_HOME/{{root}}/history');
  const usual =
    isWindows || (rcFile && historyFile)
      ? ''
      : ' Unless set, those folders are ~/.config and ~/.local/state.';
  return `It first runs ${rc}, and keeps its history in ${history}.${usual}`;
}

/** A command that runs the tool's other commands at a prompt: `commands: { shell: shellCommand() }`. */
export function shellCommand(settings: ShellCommandSettings = {}): Command {
  return command({
    desc: settings.desc ?? 'Run commands at a prompt, or from a script.',
    help: filesText(settings),
    options: [
      {
        names: ['stop-on-error', 'e'],
        type: 'bool',
        help: 'End a script at the first line that fails.',
      },
      { name: 'operators', type: 'bool', help: 'Let >, |, ; and the like count in scripts too.' },
    ],
    args: [
      {
        name: 'script',
        optional: true,
        completionType: 'file',
        help: 'A file of commands, or - for stdin.',
      },
    ],
    async run(context) {
      const { openShell } = await internal.linkedPart(import('./open-shell.part.js'), () =>
        bundlerRequire('./open-shell.part.js'),
      );
      const { opts, args } = context;
      return openShell(context, args.script, {
        ...settings,
        operators: opts.operators || (settings.operators ?? 'interactive'),
        stopOnError: opts.stop_on_error ?? settings.stopOnError,
      });
    },
  });
}
