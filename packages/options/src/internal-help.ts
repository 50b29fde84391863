// The part of what our packages share that only help and descriptions need. It may change in any release.

export { painterFor } from './help/colour.js';
export { messageWithoutSecrets, namesOption } from './help/conceal.js';
export { describeSpecs } from './help/describe-options.js';
export {
  columnFor,
  type Entry,
  type Layout,
  LIST_MARKER,
  layoutFor,
  linesOf,
  paragraph,
  type Row,
  section,
  usageSection,
} from './help/layout.js';
export { argRows, deprecation, optionRows } from './help/rows.js';
export { toIndent } from './help/settings.js';
export {
  argUsage,
  dashesHint,
  didYouMean,
  optionNamed,
  optionsUsage,
  shownFlag,
  valueUsage,
} from './help/usage.js';
