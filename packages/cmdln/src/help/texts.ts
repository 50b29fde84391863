// Help and error reports. A `tool()` imports them together, when it first needs one.
// Each entry that uses any of them imports this file, so that the build keeps them in one chunk.

export { usageText } from './outline.js';
export { toolPage } from './pages.js';
export { report } from './report.js';
export { showHelp, subjectOf } from './show-help.js';
