// The help and the errors of a classic tool, which are those of cmdln, letter for letter.
export {
  commandPage,
  showHelp,
  showNestedHelp,
  toolPage,
  topicPage,
  usageLines,
  wordsAfterHelpFlag,
} from './classic-pages.js';
export { helpAfter, report } from './classic-report.js';
