/**
 * Menus with arrow keys, for the values that a tool asks for.
 *
 * @module cmdstack/prompts
 */

import { menus } from './menus/menus.js';

export type { Prompts } from './model/settings.js';
export { menus };
/**
 * The named exports again, for `import x from`.
 *
 * @hidden
 */
export default { menus };
