// Options as they are shown: in dashdash's two columns, in a usage line, and as data.
export { describeOptions } from './describe-options.js';
export { synopsisFromOpt } from './flags.js';
export { optionHelp } from './option-help.js';
