// Help, error reports and prompts. A `tool()` imports them together, when it first needs one.

export { ask, askForValue, confirm } from '../io/prompt.js';
export { toolPage } from './pages.js';
export { report } from './report.js';
export { showHelp } from './show-help.js';
