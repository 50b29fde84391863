// The `command()` that takes lists of specs.

import type { ScriptSettings } from '@cmdstack/completion';
import type { NameSets } from '@cmdstack/options/internal';
import { checkOffer, withJson } from '../api/command.js';
import { commandObject } from '../api/lazy.js';
import { typedWays } from '../api/ways.js';
import { COMPLETION_TEXTS, INSTALL_HELP, SHELL_HELP, SHELLS } from '../completion/command-help.js';
import { printOrInstall } from '../completion/install.js';
import { formatView } from '../io/view.js';
import type { ArgSpec, Entries } from '../model/args.js';
import { checkSettings } from '../model/check-settings.js';
import { type Command, SHARED_KINDS } from '../model/settings.js';
import type { Definition } from '../run/handler.js';
import type { CommandContext, CommandSettings } from './cmdln.js';
import { listRunnable } from './list-runnable.js';

/** A command that `informs` runs as `help` does, with no config, required option or `around` hook. */
function listCommand(settings: CommandSettings, informs = false): Command {
  checkSettings<object>('command', settings, { ...SHARED_KINDS, format: 'a function' });
  const { run, format, output, effect, options: own = [] } = settings;
  if (!run) throw new TypeError('command: "run" must be a function');
  const declaration = { output, effect, givesData: Boolean(format) };
  checkOffer('command', declaration, '"format"');
  const options = typedWays.withHelp(format ? withJson(own) : own);
  const view: Definition['view'] = ({ scope }, context) => ({
    ...formatView(scope.run, (data) => format?.call(settings, data, context as CommandContext)),
    mayStop: effect === 'read',
  });
  const runnable = listRunnable(settings, options, {
    declaration,
    hooks: settings,
    informs,
    ...(format && { view }),
  });
  return commandObject(typedWays, { ...settings, options }, runnable, informs);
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
      options: [{ name: 'install', type: 'bool', help: INSTALL_HELP }],
      run(context) {
        const shell = context.args.shell as (typeof SHELLS)[number] | undefined;
        return printOrInstall(context, shell, context.opts.install === true, settings);
      },
    },
    true,
  );
}
