import type { CommandSpec, WriterSettings } from '@cmdstack/completion';
import { COMPLETION_TEXTS, INSTALL_HELP, SHELL_HELP, SHELLS } from '../completion/command-help.js';
import type { Command } from '../model/settings.js';
import { command, SKIPS_SETUP } from './command.js';

interface Writer {
  completionScript(spec: CommandSpec, settings: WriterSettings): string;
}

/**
 * The name is in a variable so that a bundler includes the scripts only for a program with
 * `completionCommand()`.
 */
const PACKAGE = '@cmdstack/completion';

export const scriptWriter = {
  load: (): Promise<Writer> => import(/* webpackIgnore: true */ /* @vite-ignore */ PACKAGE),
};

const loadWork = () => import('../completion/install.js');

/** A command that prints or installs the tool's completion script: `commands: { completion: completionCommand() }`. */
export function completionCommand(settings?: Omit<WriterSettings, 'shell'>): Command {
  scriptWriter.load = loadWork;
  return command({
    ...COMPLETION_TEXTS,
    ...{ [SKIPS_SETUP]: true },
    args: { '[shell]': { desc: SHELL_HELP, choices: SHELLS } },
    options: { '--install': INSTALL_HELP },
    async run(context) {
      const { printOrInstall } = await loadWork();
      await printOrInstall(context, context.args.shell, context.opts.install === true, settings);
    },
  });
}
