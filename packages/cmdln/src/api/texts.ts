// Help, reports, prompts and the description, which a `tool()` imports together on need. As with the
// engine, the entries that use some of them import this, so that they are one chunk.

import { describeLoaded, printAllUsage, printDescription } from '../completion/describe.js';
import { commandPage, toolPage, topicPage } from '../help/pages.js';
import { helpAfter, report } from '../help/report.js';
import { showHelp, showNestedHelp, wordsAfterHelpFlag } from '../help/show-help.js';
import { usageLines } from '../help/usage.js';
import { ask, askForValue, confirm } from '../io/prompt.js';
import type { Asker, Describer, Pages, Reporter } from '../model/records.js';

export const texts: Pages & Reporter & Describer & Asker = {
  ask,
  askForValue,
  confirm,
  commandPage,
  describeLoaded,
  helpAfter,
  printAllUsage,
  printDescription,
  report,
  showHelp,
  showNestedHelp,
  toolPage,
  topicPage,
  usageLines,
  wordsAfterHelpFlag,
};
