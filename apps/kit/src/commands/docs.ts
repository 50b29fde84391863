import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { manPages, markdown, skill } from '@cmdstack/cmdln/docs';
import { skillName } from '@cmdstack/cmdln/internal';
import { command } from '@cmdstack/cmdln/tool';
import { type CommandSpec, completionScript } from '@cmdstack/completion';
import { loadSpec } from '../tools/load-spec.js';
import { listManPages } from '../tools/man-list.js';

const SCRIPTS = [
  ['bash', '', '.bash'],
  ['zsh', '_', ''],
  ['fish', '', '.fish'],
  ['nushell', '', '.nu'],
  ['powershell', '', '.ps1'],
] as const;

function scriptsOf(spec: CommandSpec, name: string) {
  if (/\s/.test(spec.name)) {
    // zsh would give the script each word of the name, and so take over another program's Tab.
    console.warn(
      `cmdstack: warning: no completion scripts, as ${JSON.stringify(spec.name)} is not one word; use the "name" setting`,
    );
    return [];
  }
  return SCRIPTS.map(([shell, start, end]) => ({
    file: start + name + end,
    text: completionScript(spec, { shell }),
  }));
}

/** A skill's folder must have the skill's name. */
function skillOf(spec: CommandSpec) {
  return { file: join(skillName(spec), 'SKILL.md'), text: skill(spec) };
}

export default command({
  args: {
    '<module>': {
      desc: 'The entry of a tool or a commander program, or a module that exports one.',
      type: 'path',
    },
  },
  options: {
    '-o, --out <dir>': { desc: 'Where to write.', required: true, completionType: 'directory' },
    '--manifest <file>': {
      desc: 'A package.json, whose "man" is set to the pages.',
      extensions: ['.json'],
    },
    '--skill': 'Also write a skill for agents, as NAME/SKILL.md.',
  },
  examples: ['{{name}} {{cmd}} dist/cli.js --out docs'],
  async run({ args, opts, stdin }) {
    const spec = await loadSpec(args.module, stdin);
    const name = spec.name.replace(/[\s/\\]/g, '-');
    const pages = manPages(spec);
    const files = [
      ...pages,
      { file: `${name}.md`, text: markdown(spec) },
      ...scriptsOf(spec, name),
      ...(opts.skill ? [skillOf(spec)] : []),
    ];
    for (const { file, text } of files) {
      mkdirSync(dirname(join(opts.out, file)), { recursive: true });
      writeFileSync(join(opts.out, file), text);
    }
    if (opts.manifest)
      listManPages(
        opts.manifest,
        pages.map(({ file }) => join(opts.out, file)),
      );
    return files.map(({ file }) => ({ file: join(opts.out, file) }));
  },
  table: ['file'],
});
