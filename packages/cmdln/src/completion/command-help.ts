// What `completionCommand()` says of itself in help.

export const SHELLS = ['bash', 'zsh', 'fish', 'nushell', 'powershell'] as const;

export const COMPLETION_TEXTS = {
  desc: 'Print or install a script for Tab completion.',
  help: `To have Tab complete {{root}}, run this, and then start a new shell:

    {{name}} {{cmd}} --install

It edits no rc file. If one needs a line, it prints that. It need not be run again after an upgrade.

Or put the script in a place of your own choice:

    {{name}} {{cmd}} bash > ~/.{{root}}.bash && echo '. ~/.{{root}}.bash' >> ~/.bashrc
    mkdir -p ~/.zfunc && {{name}} {{cmd}} zsh > ~/.zfunc/_{{root}}
    {{name}} {{cmd}} fish > ~/.config/fish/completions/{{root}}.fish

A login bash, as on macOS, reads ~/.bash_profile and not ~/.bashrc. For zsh, put \`fpath+=~/.zfunc\` before \`compinit\` in ~/.zshrc.`,
};

export const SHELL_HELP = 'Default: bash, or with --install the shell that you use.';

export const INSTALL_HELP = 'Write it where the shell looks for it.';

export const LOCAL_HELP =
  "With --install, also complete a project's own copy after npx and its like.";
