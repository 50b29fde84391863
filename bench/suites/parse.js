import { parseArgs } from 'node:util';
import ours from '@cmdstack/options';
import { Command } from 'commander';
import mri from 'mri';
import { printRace, race, repeated } from '../measure.js';
import { argv, digest, EXPECTED, words } from '../programs/ten-words.js';
import { withArg } from '../programs/with-arg.js';

const digestDashed = (opts, args) =>
  digest({ ...opts, count: Number(opts.count), dry_run: opts['dry-run'], _args: args });

const defineAndParse = {
  cmdstack: repeated(
    2000,
    () =>
      ours.parse({
        options: {
          '-v, --verbose': '',
          '-f, --file <file>': '',
          '--count <count>': { type: 'integer' },
          '-n, --dry-run': '',
          '--tag <tag>': { multiple: true },
        },
        argv,
      }),
    (opts) => digest({ ...opts, dry_run: opts.dryRun, _args: opts._args }),
  ),
  arg: withArg,
  mri: repeated(
    3000,
    () =>
      mri(words, {
        boolean: ['verbose', 'dry-run'],
        string: ['file', 'tag'],
        alias: { verbose: 'v', file: 'f', 'dry-run': 'n' },
      }),
    (opts) => digestDashed(opts, opts._),
  ),
  'util.parseArgs': repeated(
    1000,
    () =>
      parseArgs({
        args: words,
        allowPositionals: true,
        options: {
          verbose: { type: 'boolean', short: 'v' },
          file: { type: 'string', short: 'f' },
          count: { type: 'string' },
          'dry-run': { type: 'boolean', short: 'n' },
          tag: { type: 'string', multiple: true },
        },
      }),
    ({ values, positionals }) => digestDashed(values, positionals),
  ),
  commander: repeated(
    400,
    () =>
      new Command()
        .option('-v, --verbose')
        .option('-f, --file <file>')
        .option('--count <count>', '', Number)
        .option('-n, --dry-run')
        .option('--tag <tag>', '', (tag, tags = []) => [...tags, tag])
        .argument('[args...]')
        .parse(argv),
    (program) => digest({ ...program.opts(), dry_run: program.opts().dryRun, _args: program.args }),
  ),
};

export default async function parse() {
  printRace(
    'Define five options and parse ten words',
    'µs',
    await race(defineAndParse, 201, EXPECTED),
  );
}
