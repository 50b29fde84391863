// The ways of a tool with neither `commands` nor `run`, and of a `do_*` method wherever it stands.

import type { OptionEntry } from '@cmdstack/options/internal';
import { withBuiltIn } from '../model/options.js';
import type { Ways } from '../model/records.js';
import { fullName } from '../model/scope.js';
import {
  commandPage,
  showHelp,
  showNestedHelp,
  toolPage,
  topicPage,
  usageLines,
  wordsAfterHelpFlag,
} from './classic-pages.js';
import { helpAfter, report } from './classic-report.js';

export function withClassicHelp(options: readonly OptionEntry[]): readonly OptionEntry[] {
  return withBuiltIn(options, ['help', 'h'], 'Show this help message and exit.');
}

export const classicWays: Ways = {
  strict: false,
  withHelp: (options) => options ?? withClassicHelp([]),
  looksAheadFor: (option) => option.global === true,
  helpCommand: ({ subclass }) => ({
    facts: subclass?.helpMethod ?? {},
    run: ({ scope, word, opts, words }) => showHelp(scope, { subcmd: word, opts, words }),
  }),
  placedLast: [],
  // Between classic tools, each names itself.
  fullName: ({ tool, parent, key }) =>
    parent && parent.tool.ways !== classicWays ? `${fullName(parent)} ${key}` : tool.cli.name,
  nameOf: (_record, word) => word,
  publish({ tool, opts }) {
    tool.lastOpts = opts;
  },
  bareHelpOn: 'stdout',
  pages: {
    commandPage,
    showHelp,
    showNestedHelp,
    toolPage,
    topicPage,
    usageLines,
    wordsAfterHelpFlag,
  },
  reporter: { helpAfter, report },
};
