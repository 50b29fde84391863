// The ways of a tool with neither `commands` nor `run`, and of a `do_*` method wherever it stands.

import type { OptionEntry } from '@cmdstack/options';
import { onDemand } from '../loading/parts.js';
import { fullName } from '../run/scope.js';
import { withBuiltIn } from '../spec/built-in-options.js';
import type { Ways } from '../spec/ways.js';

const loadText = onDemand<typeof import('./classic-text.part.js')>('./classic-text.part.cjs');

export function withClassicHelp(options: readonly OptionEntry[]): readonly OptionEntry[] {
  return withBuiltIn(options, ['help', 'h'], 'Show this help message and exit.');
}

export const classicWays: Ways = {
  strict: false,
  withHelp: (options) => options ?? withClassicHelp([]),
  looksAheadFor: (option) => option.global === true,
  helpCommand: ({ subclass }) => ({
    facts: subclass.helpMethod,
    run: ({ scope, word, opts, words }) =>
      loadText().showHelp(scope, { subcmd: word, opts, words }),
  }),
  placedLast: [],
  // Between classic tools, each names itself.
  fullName: ({ tool, parent, key }) =>
    parent && parent.tool.ways !== classicWays ? `${fullName(parent)} ${key}` : tool.cli.name,
  nameOf: (_record, word) => word,
  publish({ tool, opts }) {
    tool.lastOpts = opts;
  },
  pages: loadText,
  reporter: loadText,
};
