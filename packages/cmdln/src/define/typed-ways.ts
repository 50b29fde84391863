// The ways of a typed tool, and of a `command()` wherever it stands.
import { loadDescribe } from '../describe/load-describe.js';
import { loadHelp } from '../help/load-help.js';
import { loadReport } from '../report/load-report.js';
import { fullName } from '../run/scope.js';
import { builtInName, withBuiltIn } from '../spec/built-in-options.js';
import type { Ways } from '../spec/ways.js';

export const typedWays: Ways = {
  strict: true,
  withHelp: (options = []) => withBuiltIn(options, ['help', 'h'], 'Show this help.'),
  // A later `--help` excuses what is missing or wrong in any of them.
  looksAheadFor: (option) => !builtInName(option),
  helpCommand: () => ({
    facts: {
      desc: 'Show the help of a command.',
      aliases: ['?'],
      options: typedWays.withHelp([
        { name: 'all', type: 'bool', help: 'Show the usage of every command.' },
      ]),
    },
    declaration: { args: [{ name: 'command', variadic: true }] },
    run: ({ scope, word, opts, words }) =>
      opts.all
        ? loadDescribe().printAllUsage(scope)
        : loadHelp().showHelp(scope, { subcmd: word, opts, words }),
  }),
  placedLast: ['help'],
  fullName: ({ tool, parent, key }) => (parent ? `${fullName(parent)} ${key}` : tool.cli.name),
  nameOf: ({ name }) => name,
  pages: loadHelp,
  reporter: loadReport,
};
