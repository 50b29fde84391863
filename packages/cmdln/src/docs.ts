import { manPage, manPages } from './help/man-page.js';
import { markdown } from './help/markdown.js';
import { usageText } from './help/texts.js';

export type { ManPage, ManSettings } from './help/man-page.js';
export { manPage, manPages, markdown, usageText };
export default { manPage, manPages, markdown, usageText };
