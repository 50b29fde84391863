// The ways of a typed tool, and of a `command()` wherever it stands.

import { after } from '../core/maybe-async.js';
import type { Ways } from '../core/records.js';
import { fullName } from '../core/scope.js';
import { withPages } from '../run/steps.js';
import { isAdded, withBuiltIn } from '../spec/built-in-options.js';

export const typedWays: Ways = {
  strict: true,
  withHelp: (options = []) => withBuiltIn(options, ['help', 'h'], 'Show this help.'),
  // A later `--help` excuses what is missing or wrong in any of them.
  looksAheadFor: (option) => !isAdded(option),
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
        ? after(scope.tool.parts.texts(), ({ printAllUsage }) => printAllUsage(scope))
        : withPages(scope, ({ showHelp }) => showHelp(scope, { subcmd: word, opts, words })),
  }),
  placedLast: ['help'],
  fullName: ({ tool, parent, key }) => (parent ? `${fullName(parent)} ${key}` : tool.cli.name),
  nameOf: ({ name }) => name,
  bareHelpOn: 'stdout',
};
