// `shellCommand()`. This file is all that a tool loads for it, until the shell is run.

import { type Command, command } from '@cmdstack/cmdln/tool';
import type { ShellCommandSettings } from './spec/settings.js';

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
    options: {
      '-e, --stop-on-error': 'End a script at the first line that fails.',
      '--operators': 'Let >, |, ; and the like count in scripts too.',
    },
    args: { '[script]': { desc: 'A file of commands, or - for stdin.', completionType: 'file' } },
    async run(context) {
      const { openShell } = await import('./open-shell.js');
      const { opts, args } = context;
      return openShell(context, args.script, {
        ...settings,
        operators: opts.operators || (settings.operators ?? 'interactive'),
        stopOnError: opts.stopOnError ?? settings.stopOnError,
      });
    },
  });
}
