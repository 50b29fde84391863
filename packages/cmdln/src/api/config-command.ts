import type { CompleteFunction } from '@cmdstack/completion';
import { rejectUnknownFields } from '@cmdstack/options/internal';
import { checkSettings } from '../model/check-settings.js';
import { scopeAlone } from '../model/commands.js';
import { SECRECY, type Secrecy } from '../model/config-source.js';
import { CliError } from '../model/errors.js';
import type { Scope } from '../model/records.js';
import type { Command } from '../model/settings.js';
import { parseOf } from '../run/opts-in.js';
import { command, SKIPS_SETUP } from './command.js';
import { tool } from './tool.js';

/** The settings of `configCommand()`. */
export interface ConfigCommandSettings {
  /** Adds the commands `get`, `set` and `unset`. */
  readonly writable?: boolean | undefined;
}

/** These commands must work when the config does not. */
const NO_SETUP = { [SKIPS_SETUP]: true };

function listCommand(): Command {
  return command({
    ...NO_SETUP,
    desc: 'List the settings, and where each comes from.',
    options: { '--all': 'List the defaults too.' },
    async run({ opts, root, rootOptionWords, env, stderr, state }) {
      const { SettingsList } = await import('../run/list-settings.js');
      const list = new SettingsList(opts.all === true);
      const host = { cwd: parseOf(opts)?.scope.run.cwd };
      await list.addRoot(scopeAlone(root, { env, stderr }, host), rootOptionWords);
      state.configProblems = list.problems;
      return list.settings;
    },
    table: ['key', 'value', 'source'],
    // The rows are printed first. A generator that threw after them would leave the JSON array open.
    async around({ state }, next) {
      await next();
      const messages = new Set((state.configProblems as Error[]).map(({ message }) => message));
      if (messages.size > 0) throw new CliError([...messages].join('\n'), { code: 'Config' });
    },
  });
}

/** None of these has an `effect`, so agents are not offered them. */
function keyCommands() {
  const loadWork = () => import('../run/change-setting.js');
  const loadTab = () => import('../completion/config-keys.js');
  const keys: CompleteFunction = async (_word, context) => (await loadTab()).keyCandidates(context);
  const values: CompleteFunction = async (word, context) =>
    (await loadTab()).valueCandidates(word, context);
  const secrecy: Secrecy = async (scope, words) =>
    (await loadTab()).secrecyOf(scope as Scope, words);
  const key = {
    desc: "OPTION, or COMMAND.OPTION for a command's option.",
    complete: keys,
  };

  const get = command({
    ...NO_SETUP,
    desc: 'Print the value of a setting.',
    help: 'The status is 1 if it has none.',
    args: { '<key>': key },
    run: async (context) => (await loadWork()).getSetting(context, context.args.key),
    format: ({ lines = [] }) => lines.map((line) => `${line}\n`).join(''),
    exitStatus: ({ lines }) => (lines ? 0 : 1),
  });
  const set = command({
    ...NO_SETUP,
    desc: 'Store a setting in your config file.',
    help: 'A secret may be left out. It is then asked for, or read from stdin.',
    options: { '--project': "Store it in the project's file." },
    args: {
      '<key>': key,
      '[value...]': {
        desc: 'A list takes several, and a map takes KEY=VALUE pairs.',
        complete: values,
        ...({ [SECRECY]: secrecy } as object),
      },
    },
    async run(context) {
      const { args, opts } = context;
      await (await loadWork()).setSetting(context, args.key, args.value, opts.project === true);
    },
  });
  const unset = command({
    ...NO_SETUP,
    desc: 'Remove a setting from your config file.',
    options: { '--project': "Remove it from the project's file." },
    args: { '<key>': key },
    async run(context) {
      await (await loadWork()).unsetSetting(
        context,
        context.args.key,
        context.opts.project === true,
      );
    },
  });
  return { get, set, unset };
}

/**
 * A command that lists the settings that variables and files give: `commands: { config: configCommand() }`.
 * With `writable`, it is a group that also has `get`, `set` and `unset`.
 */
export function configCommand(settings: ConfigCommandSettings = {}): Command {
  checkSettings('configCommand', settings, { writable: 'true or false' });
  rejectUnknownFields('configCommand', settings, new Set(['writable']), {});
  if (!settings.writable) return listCommand();
  return tool({
    ...NO_SETUP,
    name: 'config',
    desc: 'List, get and change the settings.',
    commands: { list: listCommand(), ...keyCommands() },
    defaultCommand: 'list',
  });
}
