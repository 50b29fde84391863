import { skill } from '../help/skill.js';
import { skillName } from '../help/skill-name.js';
import { runOf } from '../model/run.js';
import type { Command } from '../model/settings.js';
import { command, SKIPS_SETUP } from './command.js';

/** A command that prints or installs the tool's skill for agents: `commands: { skill: skillCommand() }`. */
export function skillCommand(): Command {
  return command({
    desc: 'Print or install a skill, which teaches an agent this tool.',
    ...{ [SKIPS_SETUP]: true },
    options: {
      '--install': 'Write it to .agents/skills/NAME/SKILL.md under the working folder.',
      '--dir <folder>': {
        desc: 'The folder to use in place of the working one, such as your home.',
        type: 'path',
        completionType: 'directory',
        requires: 'install',
      },
      '--force': { desc: 'Replace a file that has been changed.', requires: 'install' },
    },
    async run({ opts, root, stdout, signal }) {
      const { installSkill, withChecksum } = await import('../help/skill-file.js');
      const spec = await root.describe();
      const text = withChecksum(skill(spec));
      if (!opts.install) return void stdout.write(text);

      const { join, resolve } = process.getBuiltinModule('node:path');
      const folder = resolve(runOf(signal)?.cwd ?? '', opts.dir ?? '');
      const file = join(folder, '.agents/skills', skillName(spec), 'SKILL.md');
      const within = opts.dir === undefined ? folder : undefined;
      installSkill(text, { file, within, force: opts.force === true });
      stdout.write(`Wrote ${file}.\n`);
    },
  });
}
