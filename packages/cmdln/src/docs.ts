import './parts/texts.js';
import { usageText } from './help/usage-text.js';
import { manPage, manPages } from './manuals/man-page.js';
import { markdown } from './manuals/markdown.js';

export type { ManPage, ManSettings } from './manuals/man-page.js';
export { manPage, manPages, markdown, usageText };
export default { manPage, manPages, markdown, usageText };
