import type { CommandSpec, WriterSettings } from '@cmdstack/completion';
import { BUILT_IN } from '@cmdstack/options/internal';
import {
  COMPLETION_TEXTS,
  INSTALL_HELP,
  LOCAL_HELP,
  SHELL_HELP,
  SHELLS,
} from '../completion/command-help.js';
import { LOADER_ANSWER, type LoaderAnswer } from '../model/definition.js';
import { ANSWER } from '../model/options.js';
import type { Command } from '../model/settings.js';
import { command, SKIPS_SETUP } from './command.js';
import type { HookContext } from './context-types.js';

/** The build sets this, as the package `cmdstack` has the layer under another name. */
declare const COMPLETION_PACKAGE: string;

interface Writer {
  completionScript(spec: CommandSpec, settings: WriterSettings): string;
}

/**
 * The name is in a variable so that a bundler includes the scripts only for a program with
 * `completionCommand()`.
 */
const PACKAGE = COMPLETION_PACKAGE;

/**
 * Set once the program has asked for completion. It is not kept on a record, because in a bundle
 * `completion()` must also work for a tool that does not hold the completion command.
 */
let loadBundled: (() => Promise<Writer>) | undefined;

/** Gives the function that loads the scripts, by an import that a bundler follows. */
function includeScripts() {
  const load = () => import('../completion/print-or-install.js');
  loadBundled = load;
  return load;
}

export function loadWriter(): Promise<Writer> {
  return loadBundled?.() ?? import(/* webpackIgnore: true */ /* @vite-ignore */ PACKAGE);
}

/** The field by which a command or an option answers an installed loader. */
export function answersLoader(settings: WriterSettings | undefined) {
  const loadWork = includeScripts();
  const answer: LoaderAnswer = async (spec, words) =>
    (await loadWork()).answerLoader(spec, words, settings);
  return { [LOADER_ANSWER]: answer };
}

/** A command that prints or installs the tool's completion script: `commands: { completion: completionCommand() }`. */
export function completionCommand(settings?: Omit<WriterSettings, 'shell'>): Command {
  const loadWork = includeScripts();
  return command({
    ...COMPLETION_TEXTS,
    ...{ [SKIPS_SETUP]: true, ...answersLoader(settings) },
    args: { '[shell]': { desc: SHELL_HELP, choices: SHELLS } },
    options: {
      '--install': INSTALL_HELP,
      '--local': LOCAL_HELP,
    },
    async run(context) {
      const { runCompletionCommand } = await loadWork();
      await runCompletionCommand(context, { ...context.args, ...context.opts }, settings);
    },
  });
}

/**
 * An option that prints or installs the completion script, for a tool with no subcommands:
 * `options: { '--completion [shell]': completionOption() }`. The value `install` installs it, and
 * `install-local` also completes it after `npx` and its like. A word after either names the shell.
 */
export function completionOption(settings?: Omit<WriterSettings, 'shell'>): {
  readonly desc: string;
} {
  const loadWork = includeScripts();
  const fields = {
    desc: 'Print a script for Tab completion, or install it.',
    choices: [...SHELLS, 'install', 'install-local'],
    env: [],
    [BUILT_IN]: 'completion',
    ...answersLoader(settings),
    // A tool of an earlier release passes no words.
    async [ANSWER](context: HookContext, value: string | true, words: readonly string[] = []) {
      await (await loadWork()).runCompletionOption(context, value, words, settings);
    },
  };
  return fields;
}
