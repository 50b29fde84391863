// `command()`: checks a typed command's settings, and makes the record that the engine runs.
import type { NameSets } from '@cmdstack/options';
import { typedAction } from '../run/typed-action.js';
import { withBuiltIn } from '../spec/built-in-options.js';
import { checkSettings } from '../spec/check-settings.js';
import type { CommandRecord } from '../spec/command-record.js';
import { type Command, type CommandSettings, SHARED_KINDS } from '../spec/command-settings.js';
import type { ArgSpec, Entries } from '../spec/spec-types.js';
import { typedWays } from './typed-ways.js';

const COMMAND_KINDS = { ...SHARED_KINDS, format: 'a function' } as const;

function checkCommand(settings: CommandSettings): void {
  checkSettings('command', settings, COMMAND_KINDS);
  const { run, format, output, effect } = settings;
  if (!run) throw new TypeError('command: "run" must be a function');
  if (output && !(format && output['~standard'])) {
    throw new TypeError('command: "output" must be a Standard Schema, and needs "format"');
  }
  if (effect != null && !['read', 'write', 'destructive'].includes(effect)) {
    throw new TypeError(`command: "effect" is not one of read, write, destructive: "${effect}"`);
  }
}

export class TypedCommand implements Command {
  readonly [Symbol.toStringTag] = 'Command';
  readonly record: Omit<CommandRecord, 'name'>;

  constructor(settings: CommandSettings, informs = false) {
    checkCommand(settings);
    const { format, deprecated, options: own = [] } = settings;
    const options = typedWays.withHelp(
      format ? withBuiltIn(own, ['json'], 'Print the result as JSON.') : own,
    );
    const action = typedAction(settings, { options, hooks: settings, format, informs });
    const facts = { ...settings, options };
    this.record = {
      handler: this,
      listing: facts,
      facts,
      declaration: facts,
      ways: typedWays,
      deprecated,
      informs,
      action,
    };
  }
}

/**
 * Defines a command. The types of `opts` and `args` in `run` follow from the specs.
 *
 * @throws {TypeError} naming the field, if a spec is wrong.
 */
export function command<
  const Options extends Entries = [],
  const Args extends readonly ArgSpec[] = [],
  const Globals extends Entries = Entries,
  const OneOf extends NameSets = [],
  Output = unknown,
  Result extends Output | PromiseLike<Output> = Output | PromiseLike<Output>,
>(settings: CommandSettings<Options, Args, Globals, OneOf, Result, Output>): Command {
  return new TypedCommand(settings as unknown as CommandSettings);
}
