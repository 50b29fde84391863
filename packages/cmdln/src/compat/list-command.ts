// The `command()` that takes lists of specs.

import type { ScriptSettings } from '@cmdstack/completion';
import type { ArgSpec, NameSets } from '@cmdstack/options/internal';
import { withHelpOption } from '@cmdstack/options/internal';
import { checkOffer } from '../api/command.js';
import { answersLoader } from '../api/completion-command.js';
import { commandHandle } from '../api/lazy.js';
import {
  COMPLETION_TEXTS,
  INSTALL_HELP,
  LOCAL_HELP,
  SHELL_HELP,
  SHELLS,
} from '../completion/command-help.js';
import type { Entries } from '../model/args.js';
import { checkSettings } from '../model/check-settings.js';
import type { Definition } from '../model/definition.js';
import { withJsonOption } from '../model/options.js';
import type { Command } from '../model/settings.js';
import type { Handler } from '../run/handler.js';
import type { CommandContext, CommandSettings } from './cmdln.js';
import { SHARED_KINDS } from './earlier-settings.js';
import { pickSettings } from './method-record.js';

function listCommand(settings: CommandSettings, own: Partial<Definition> = {}): Command {
  checkSettings<object>('command', settings, { ...SHARED_KINDS, format: 'a function' });
  const { run, format, output, effect, options = [], args } = settings;
  if (!run) throw new TypeError('command: "run" must be a function');
  const definition: Definition = {
    ...pickSettings(settings, Object.keys(SHARED_KINDS)),
    strict: true,
    skipsSetup: false,
    ...own,
    options: withHelpOption(format ? withJsonOption(options) : options),
    args: args ?? [],
    givesData: Boolean(format),
    output,
    effect,
  };
  checkOffer('command', definition, '"format"');
  const printer: Handler['printerFor'] = async ({ scope }, context) => {
    const { formatView, printerFor } = await import('../run/on-demand.js');
    const view = formatView(scope.run, (data) =>
      format?.call(settings, data, context as CommandContext),
    );
    return printerFor(scope, { ...view, mayStop: effect === 'read' });
  };
  return commandHandle(definition, {
    run: (context) => settings.run(context as CommandContext),
    ...(format && { printerFor: printer }),
  });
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
  return listCommand(settings as unknown as CommandSettings);
}

/** A command that prints or installs the tool's completion script: `commands: { completion: completionCommand() }`. */
export function completionCommand(settings?: Omit<ScriptSettings, 'shell'>): Command {
  return listCommand(
    {
      ...COMPLETION_TEXTS,
      args: [{ name: 'shell', help: SHELL_HELP, choices: SHELLS, optional: true }],
      options: [
        { name: 'install', type: 'bool', help: INSTALL_HELP },
        { name: 'local', type: 'bool', help: LOCAL_HELP },
      ],
      async run(context) {
        const { runCompletionCommand } = await import('../completion/print-or-install.js');
        const shell = context.args.shell as (typeof SHELLS)[number] | undefined;
        return runCompletionCommand(context, { ...context.opts, shell }, settings);
      },
    },
    { skipsSetup: true, ...answersLoader(settings) },
  );
}
