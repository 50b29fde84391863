// What messages and help do to text.
export { displayWidth, plainWidth } from './display-width.js';
export { redact } from './redact.js';
export { suggest } from './suggest.js';
export { quoted, visible } from './visible.js';
export { wrapText } from './wrap-text.js';
