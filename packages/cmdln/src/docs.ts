/**
 * Man pages, Markdown manuals and skills for agents.
 *
 * @module cmdstack/docs
 */

import { skillCommand } from './api/skill-command.js';
import { manPage, manPages } from './help/man-page.js';
import { markdown } from './help/markdown.js';
import { skill } from './help/skill.js';
import { usageText } from './help/texts.js';

export type { ManPage, ManSettings } from './help/man-page.js';
export { manPage, manPages, markdown, skill, skillCommand, usageText };
/**
 * The named exports again, for `import x from`.
 *
 * @hidden
 */
export default { manPage, manPages, markdown, skill, skillCommand, usageText };
