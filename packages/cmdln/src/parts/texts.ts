// Help, reports, prompts and the description, which a `tool()` imports together on need. As with the
// engine, the entries that use some of them import this, so that they are one chunk.

import type { Asker, Describer, Pages, Reporter } from '../core/records.js';
import { describeLoaded, printAllUsage, printDescription } from '../describe/describe.js';
import { commandPage, toolPage, topicPage } from '../help/pages.js';
import { showHelp, wordsAfterHelpFlag } from '../help/show-help.js';
import { showNestedHelp } from '../help/show-one.js';
import { usageLines } from '../help/usage.js';
import { ask, askForValue, confirm } from '../prompt/prompt.js';
import { helpAfter, report } from '../report/report.js';
import '../define/engine.js';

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
