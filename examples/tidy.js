// A formatter for text files, with the exit statuses of prettier: `node tidy.js --check docs`.
import { isUtf8 } from 'node:buffer';
import { statSync, watch } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { dirname, join, normalize } from 'node:path';
import { addAbortSignal, PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { configFile, optsIn } from '@cmdstack/cmdln/config';
import { CliError, colors, main, tool } from '@cmdstack/cmdln/tool';
import { globSync } from 'tinyglobby';
import { z } from 'zod';

const size = z.int().positive();
const Rules = z.strictObject({ tab: size.default(2), width: size.default(80) });
const paint = colors();

/** @param {string} text @param {z.infer<typeof Rules>} rules */
function tidy(text, { tab, width }) {
  const overflow = new RegExp(`(?=.{${width + 1}})(.{0,${width - 1}}\\S) +`, 'gu');
  const lines = text.replaceAll('\t', ' '.repeat(tab)).trimEnd().split('\n');
  const body = lines.map((line) => line.trimEnd().replace(overflow, '$1\n')).join('\n');
  return body && `${body}\n`;
}

/** @param {string} path */
function filesAt(path) {
  // A path that does not exist is kept, so that reading it reports the error.
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [normalize(path)];
  const walk = { cwd: path, ignore: '**/node_modules', followSymbolicLinks: false };
  const names = globSync('**/*.txt', walk).sort();
  if (names.length === 0) throw new CliError(`${path}: it holds no .txt files`);
  return names.map((name) => join(path, name));
}

/** @param {string[]} files */
function changesTo(files) {
  // A stream joins what is written while its reader is busy, so a burst of changes is one round.
  const changes = new PassThrough();
  for (const folder of new Set(['.', ...files.map(dirname)])) {
    watch(folder, (_, name) => {
      if (name === '.tidyrc.json' || files.includes(join(folder, name ?? ''))) changes.write('.');
    });
  }
  changes.write('.');
  return changes;
}

main(
  tool({
    desc: 'Remove trailing blanks and tabs, wrap long lines, and end each file with one newline.',
    usageExitStatus: 2,
    errorExitStatus: 2,
    closedPipeExitStatus: 141,
    config: configFile({ name: 'tidy', projectKeys: ['rules'] }),
    options: {
      '-c, --check': 'List the files that are not tidy, and fail if any is left so.',
      '-w, --write': 'Rewrite those files. With neither flag, the tidy text is printed.',
      '--[no-]watch': 'Run again when one of the files, or a config file beside it, changes.',
      '--stdin-filepath <file>': { desc: 'The file that stdin stands for.', default: '(stdin)' },
      '--rules <json>': {
        desc: 'A "tab" and a "width".',
        type: 'json',
        schema: Rules,
        default: {},
      },
    },
    args: { '[paths...]': 'Files, or folders of .txt files. Without any, standard input.' },
    resources: [paint],
    deps: { paint },
    async run({ args, opts, deps, stdin, stdout, stderr, signal, root, rootOptionWords }) {
      const isStdin = args.paths.length === 0;
      const files = isStdin ? [opts.stdinFilepath] : [...new Set(args.paths.flatMap(filesAt))];
      if (opts.watch) {
        if (isStdin) throw new CliError('"--watch" needs a path', { usage: true });
        // A run reads each config file once, so each round is a run of its own.
        for await (const _ of addAbortSignal(signal, changesTo(files))) {
          await root.run([...rootOptionWords, '--no-watch', '--', ...files], { signal });
          signal.throwIfAborted();
          stderr.write(deps.paint.stderr('dim', 'Waiting for changes.\n'));
        }
      }
      let status = 0;
      const errors = [];
      for (const file of files) {
        signal.throwIfAborted();
        try {
          const { rules } = await optsIn(opts, dirname(file));
          const bytes = await (isStdin ? buffer(stdin) : readFile(file));
          if (!isUtf8(bytes)) throw new Error(`${file}: it is not UTF-8`);
          const text = tidy(bytes.toString(), rules);
          const isWritten = opts.write && !isStdin;
          if (!opts.check && !isWritten) stdout.write(text);
          else if (text !== bytes.toString()) {
            if (isWritten) await writeFile(file, text);
            else status = 1;
            console.log(deps.paint.stdout(isWritten ? 'green' : 'yellow', file));
          }
        } catch (error) {
          errors.push(error);
        }
      }
      if (errors.length > 0) throw errors.length > 1 ? new AggregateError(errors) : errors[0];
      return status;
    },
  }),
  // Open watchers would otherwise keep the process alive after an error.
  { finale: 'exit' },
);
