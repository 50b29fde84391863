import { parseArgs } from 'node:util';
import ours from '@cmdstack/options';
import arg from 'arg';
import { Command } from 'commander';
import dashdash from 'dashdash';
import mri from 'mri';
import { printRace, race, repeated } from '../measure.js';

const words = '-v --file in.txt --count=3 -n --tag a --tag=b one two'.split(' ');
const argv = ['node', 'tool', ...words];
const EXPECTED = [true, 'in.txt', 3, true, ['a', 'b'], ['one', 'two']];

const define = (api) =>
  api.createParser({
    options: [
      { names: ['verbose', 'v'], type: 'bool' },
      { names: ['file', 'f'], type: 'string' },
      { name: 'count', type: 'integer' },
      { names: ['dry-run', 'n'], type: 'bool' },
      { name: 'tag', type: 'arrayOfString' },
    ],
  });
const digest = (opts) => [opts.verbose, opts.file, opts.count, opts.dry_run, opts.tag, opts._args];
const digestDashed = (opts, args) =>
  digest({ ...opts, count: Number(opts.count), dry_run: opts['dry-run'], _args: args });

const defineAndParse = {
  cmdstack: repeated(4000, () => define(ours).parse(argv), digest),
  arg: repeated(
    4000,
    () =>
      arg(
        {
          '--verbose': Boolean,
          '-v': '--verbose',
          '--file': String,
          '-f': '--file',
          '--count': Number,
          '--dry-run': Boolean,
          '-n': '--dry-run',
          '--tag': [String],
        },
        { argv: words },
      ),
    (opts) => ['--verbose', '--file', '--count', '--dry-run', '--tag', '_'].map((key) => opts[key]),
  ),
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
  dashdash: repeated(400, () => define(dashdash).parse(argv), digest),
};

function ready(api) {
  const parser = define(api);
  return repeated(5000, () => parser.parse(argv), digest);
}

export default async function parse() {
  printRace(
    'Define five options and parse ten words',
    'µs',
    await race(defineAndParse, 201, EXPECTED),
    0.9,
  );
  const times = await race({ cmdstack: ready(ours), dashdash: ready(dashdash) }, 201, EXPECTED);
  printRace('Parse ten words with a ready parser', 'µs', times, 2.5);
}
