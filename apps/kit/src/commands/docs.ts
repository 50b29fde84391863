import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manPages, markdown } from '@cmdstack/cmdln/docs';
import { command } from '@cmdstack/cmdln/tool';
import { completionScript } from '@cmdstack/completion';
import { loadSpec } from '../tools/load-spec.js';
import { listManPages } from '../tools/man-list.js';

const SCRIPTS = [
  ['bash', '', '.bash'],
  ['zsh', '_', ''],
  ['fish', '', '.fish'],
  ['nushell', '', '.nu'],
  ['powershell', '', '.ps1'],
] as const;

export default command({
  args: {
    '<module>': {
      desc: 'A file that exports a tool or a commander program, as default, cli or program.',
      type: 'path',
    },
  },
  options: {
    '-o, --out <dir>': { desc: 'Where to write.', required: true, completionType: 'directory' },
    '--manifest <file>': {
      desc: 'A package.json, whose "man" is set to the pages.',
      extensions: ['.json'],
    },
  },
  examples: ['{{name}} {{cmd}} dist/cli.js --out docs'],
  async run({ args, opts }) {
    const spec = await loadSpec(args.module);
    const name = spec.name.replace(/[\s/\\]/g, '-');
    const pages = manPages(spec);
    const files = [
      ...pages,
      { file: `${name}.md`, text: markdown(spec) },
      ...SCRIPTS.map(([shell, start, end]) => ({
        file: start + name + end,
        text: completionScript(spec, { shell }),
      })),
    ];
    mkdirSync(opts.out, { recursive: true });
    for (const { file, text } of files) writeFileSync(join(opts.out, file), text);
    if (opts.manifest)
      listManPages(
        opts.manifest,
        pages.map(({ file }) => join(opts.out, file)),
      );
    return files.map(({ file }) => ({ file: join(opts.out, file) }));
  },
  table: ['file'],
});
