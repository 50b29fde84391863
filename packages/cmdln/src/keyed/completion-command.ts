import type { WriterSettings } from '@cmdstack/completion';
import {
  COMPLETION_TEXTS,
  INSTALL_HELP,
  SHELL_HELP,
  SHELLS,
} from '../define/completion-settings.js';
import type { Command } from '../spec/command-basics.js';
import { command, INFORMS } from './command.js';
import { scriptWriter } from './script-writer.js';

const loadWork = () => import('../parts/completion-work.js');

/** A command that prints or installs the tool's completion script: `commands: { completion: completionCommand() }`. */
export function completionCommand(settings?: Omit<WriterSettings, 'shell'>): Command {
  scriptWriter.load = loadWork;
  return command({
    ...COMPLETION_TEXTS,
    ...{ [INFORMS]: true },
    args: { '[shell]': { desc: SHELL_HELP, choices: SHELLS } },
    options: { '--install': INSTALL_HELP },
    async run(context) {
      const { printOrInstall } = await loadWork();
      await printOrInstall(context, context.args.shell, context.opts.install === true, settings);
    },
  });
}
