// The one entry that a program's help gains: the command `completion`, or the option `--completion`.

import { readCompletionOption, SHELLS } from '@cmdstack/completion/internal';
import type { Command, Parsed } from './commander-types.js';
import { findCommand } from './commander-types.js';
import { printOrInstall } from './respond.js';

const NAME = 'completion';

export interface Entry {
  /** Ends the process if the program's words, as it has parsed them, are for this entry. */
  runIfAsked(parsed: Parsed, words: readonly string[]): void;
  /** Set for the option, which gives way to the command if the program gains subcommands. */
  remove?(): void;
}

function addCommand(program: Command): Entry {
  const command = program.command(NAME);
  command.description('print or install a script for Tab completion');
  const shellHelp = 'default: bash, or with --install the shell that you use';
  command.addArgument(command.createArgument('[shell]', shellHelp).choices(SHELLS));
  command.addOption(command.createOption('--install', 'write it where the shell looks for it'));
  const localHelp = "with --install: also complete a project's own copy, after npx and its like";
  command.addOption(command.createOption('--local', localHelp));
  command.allowExcessArguments(false);
  return {
    runIfAsked({ operands: [first, ...rest], unknown }, words) {
      if (first !== NAME) return;
      const own = command.parseOptions([...rest, ...unknown]);
      const shell = SHELLS.find((each) => each === own.operands[0]);
      // commander goes on to show the help, or to report the mistake.
      if (own.unknown.length > 0 || own.operands.length > Number(shell !== undefined)) return;
      // The program may have an `--install` of its own, which has then taken the word.
      const has = (flag: string) => words.slice(words.indexOf(NAME)).includes(flag);
      const install = has('--install');
      const request = {
        shell: shell ?? (install ? undefined : 'bash'),
        install,
        local: has('--local'),
      };
      printOrInstall(program, () => request);
    },
  };
}

function addOption(program: Command): Entry {
  const option = program
    .createOption(`--${NAME} [shell]`, 'print a script for Tab completion, or install it')
    .choices([...SHELLS, 'install', 'install-local']);
  program.addOption(option);
  let given: string | null | undefined;
  program.on(`option:${NAME}`, (value = null) => {
    given = value;
  });
  return {
    runIfAsked({ operands }) {
      if (given !== undefined) printOrInstall(program, () => readCompletionOption(given, operands));
    },
    remove: () => void program.options.splice(program.options.indexOf(option), 1),
  };
}

export function addEntry(program: Command): Entry {
  const hasOption = program.options.some((option) => option.attributeName() === NAME);
  if (hasOption || findCommand(program, NAME)) {
    const theirs = hasOption ? `an option "--${NAME}"` : `a command "${NAME}"`;
    throw new TypeError(`addCompletion: the program already has ${theirs}; remove or rename it`);
  }
  return program.commands.length > 0 ? addCommand(program) : addOption(program);
}
