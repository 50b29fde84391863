import type { ScriptSettings, ShellName } from '@cmdstack/completion';
import { loadDescribe } from '../describe/load-describe.js';
import type { Command } from '../spec/command-settings.js';
import { TypedCommand } from './command.js';

const HOW_TO_INSTALL = `To install it, run the line for your shell, and then start a new shell.

bash:
    {{name}} {{cmd}} bash > ~/.{{root}}.bash && echo '. ~/.{{root}}.bash' >> ~/.bashrc
zsh, with \`fpath+=~/.zfunc\` before \`compinit\` in ~/.zshrc:
    mkdir -p ~/.zfunc && {{name}} {{cmd}} zsh > ~/.zfunc/_{{root}}
fish:
    {{name}} {{cmd}} fish > ~/.config/fish/completions/{{root}}.fish
nushell:
    mkdir ($nu.user-autoload-dirs.0); {{name}} {{cmd}} nushell | save -f ($nu.user-autoload-dirs.0 | path join {{root}}.nu)

Write the script again when the commands change.`;

/** A command that prints the tool's completion script: `commands: { completion: completionCommand() }`. */
export function completionCommand(settings?: Omit<ScriptSettings, 'shell'>): Command {
  return new TypedCommand(
    {
      desc: 'Print a script for Tab completion.',
      help: HOW_TO_INSTALL,
      args: [{ name: 'shell', choices: ['bash', 'zsh', 'fish', 'nushell'], default: 'bash' }],
      async run({ args, root, stdout }) {
        const shell = args.shell as ShellName;
        stdout.write(await loadDescribe().completionScriptFor(root, { ...settings, shell }));
      },
    },
    true,
  );
}
