import { scopeAlone } from '../model/commands.js';
import { CliError } from '../model/errors.js';
import type { Command } from '../model/settings.js';
import { command, SKIPS_SETUP } from './command.js';

/** By the state of a run, what it could not read. */
const problems = new WeakMap<object, readonly Error[]>();

/** A command that lists the settings that variables and files give: `commands: { config: configCommand() }`. */
export function configCommand(): Command {
  return command({
    desc: 'List the settings, and where each comes from.',
    // It must work when the config does not.
    ...{ [SKIPS_SETUP]: true },
    options: { '--all': 'List the defaults too.' },
    async run({ opts, root, rootOptionWords, env, stderr, state }) {
      const { SettingsList } = await import('../run/list-settings.js');
      const list = new SettingsList(opts.all === true);
      await list.addRoot(scopeAlone(root, { env, stderr }), rootOptionWords);
      problems.set(state, list.problems);
      return list.settings;
    },
    table: ['key', 'value', 'source'],
    async around({ state }, next) {
      await next();
      const messages = new Set(problems.get(state)?.map(({ message }) => message));
      if (messages.size > 0) throw new CliError([...messages].join('\n'), { code: 'Config' });
    },
  });
}
