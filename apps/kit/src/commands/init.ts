import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { CliError, command } from '@cmdstack/cmdln/tool';
import manifest from '../../package.json' with { type: 'json' };
import { projectFiles } from '../template/project.js';
import { anchored, unpublishedSpec } from '../tools/dependency.js';

/** A folder's name as that of a package and a program. */
function nameFor(folder: string): string {
  return (
    basename(folder)
      .toLowerCase()
      .replace(/[^a-z\d._-]+/g, '-')
      .replace(/^[._-]+|-$/g, '') || 'tool'
  );
}

const BY_VERSION = `warning: the project depends on "cmdstack" by version. Until that name is published, npm could
fetch a stranger's package. Before you install, change it in package.json to where you got this
kit, or start again with --from, as in --from git+file:///path/to/cmdstack.`;

export default command({
  help: 'It has two commands, a resource, a test and a build. No file is overwritten.',
  args: {
    '[dir]': {
      desc: 'Its folder, which also gives its name.',
      default: '.',
      completionType: 'directory',
    },
  },
  options: {
    '--from <spec>': {
      desc: 'How it depends on cmdstack.',
      helpDefault: "this kit's version, or the nearest project's path or URL",
    },
  },
  run({ args, opts, stdout }) {
    const folder = resolve(args.dir);
    const known = opts.from
      ? anchored(opts.from, '.')
      : (unpublishedSpec(folder) ?? unpublishedSpec(process.cwd()));
    const from = known ?? `^${manifest.version}`;
    const files = projectFiles(nameFor(folder), from).map(([path, text]) => ({
      file: join(args.dir, path),
      text,
    }));
    const taken = files
      .filter(({ file }) => lstatSync(file, { throwIfNoEntry: false }))
      .map(({ file }) => file);
    if (taken.length > 0) {
      throw new CliError(`nothing was written, as these exist: ${taken.join(', ')}`, {
        code: 'EEXIST',
        hint: 'Give a new folder.',
      });
    }
    for (const { file, text } of files) {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text, { flag: 'wx' });
    }
    if (known === undefined) console.warn(BY_VERSION);
    stdout.write(
      `Wrote a project in ${folder}. There, run:\n\n    npm install && npm test && npm run build\n`,
    );
  },
});
