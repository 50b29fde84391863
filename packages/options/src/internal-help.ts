// The part of what our packages share that only help and descriptions need. It may change in any release.

export { describeSpecs } from './help/describe-options.js';
export { valuesText } from './help/flags.js';
export { ownText } from './help/shown-values.js';
export { wrapText } from './text/wrap-text.js';
