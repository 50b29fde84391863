/**
 * Man pages and Markdown manuals.
 *
 * @module cmdstack/docs
 */

import { manPage, manPages } from './help/man-page.js';
import { markdown } from './help/markdown.js';
import { usageText } from './help/texts.js';

export type { ManPage, ManSettings } from './help/man-page.js';
export { manPage, manPages, markdown, usageText };
/**
 * The named exports again, for `import x from`.
 *
 * @hidden
 */
export default { manPage, manPages, markdown, usageText };
