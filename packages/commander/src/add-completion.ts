import type { Command } from './commander-types.js';
import { asCommand, findCommand } from './commander-types.js';
import type { Added } from './describe.js';
import { ADDED, describe, describing } from './describe.js';
import { addEntry } from './entry.js';
import { answerTab } from './respond.js';
import type { CommanderProgram, CompletionSettings } from './settings.js';

/** Leaves commander's parse while a Tab's answer is on its way. */
class AnswerPending {
  constructor(readonly answer: Promise<never>) {}
}

/** The scripts also set a variable, as an alias may put words before `__complete`, and a file may have that name. */
function tabRequest(program: Command, words: readonly string[]): string[] | undefined {
  const at = words.indexOf('__complete');
  const isPlain = at === 0 && !mayStartWithArg(program);
  return at >= 0 && (isPlain || process.env.CMDSTACK_COMPLETE) ? words.toSpliced(at, 1) : undefined;
}

/** With subcommands, and no action or default command, the first word can only be a command. */
function mayStartWithArg(program: Command): boolean {
  const { commands, _actionHandler, _defaultCommandName } = program;
  return (
    commands.length === 0 ||
    Boolean(_actionHandler || _defaultCommandName || findCommand(program, '*'))
  );
}

/** Replaces methods on this one object. They stay unenumerable, as those of its class are. */
function override(program: Command, methods: Partial<Command> & { [ADDED]: Added }): void {
  for (const name of Reflect.ownKeys(methods)) {
    Object.defineProperty(program, name, {
      value: Reflect.get(methods, name),
      writable: true,
      configurable: true,
    });
  }
}

/**
 * Gives a commander program Tab completion. It adds the command `completion [shell] [--install] [--local]`, or to a
 * program with no subcommands the option `--completion [shell]`. Call it before `parse()` or `parseAsync()`.
 *
 * A Tab, and printing the script, end the process before any action, hook or check of required options.
 *
 * @throws {TypeError} if the program already has a command or an option named `completion`.
 */
export function addCompletion(program: CommanderProgram, settings: CompletionSettings = {}): void {
  const command = asCommand(program, 'addCompletion');
  const { parse, parseAsync, parseOptions, helpInformation } = command;
  let entry = addEntry(command);
  /** Which of the two methods is about to read the words. A program may also call `parseOptions` itself. */
  let caller: 'parse' | 'parseAsync' | undefined;

  function prepare(): void {
    if (!entry.remove || command.commands.length === 0) return;
    entry.remove();
    entry = addEntry(command);
  }

  const added: Added = { settings, prepare };
  describing()?.offer(() => describe(command));

  function beforeParse(): void {
    prepare();
    describing()?.give(() => describe(command));
    added.isUnnamed ??= command.name() === '';
  }

  override(command, {
    [ADDED]: added,
    helpInformation(...context) {
      prepare();
      return helpInformation.apply(command, context);
    },
    parse(...input) {
      beforeParse();
      caller ??= 'parse';
      return parse.apply(command, input);
    },
    async parseAsync(...input) {
      beforeParse();
      caller = 'parseAsync';
      try {
        return await parseAsync.apply(command, input);
      } catch (error) {
        if (error instanceof AnswerPending) return error.answer;
        throw error;
      }
    },
    // commander calls this with the user's words, before it does anything else with them.
    parseOptions(words) {
      const method = caller;
      caller = undefined;
      const request = method && tabRequest(command, words);
      if (request) throw new AnswerPending(answerTab(command, request, method === 'parseAsync'));
      const parsed = parseOptions.call(command, words);
      if (method) entry.runIfAsked(parsed, words);
      return parsed;
    },
  });
}
