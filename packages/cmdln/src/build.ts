/**
 * A bundler's plugin that makes a built program start sooner.
 *
 * @module cmdstack/build
 */

import { codeCache } from './build/code-cache.js';

export { codeCache };
/**
 * The named exports again, for `import x from`.
 *
 * @hidden
 */
export default { codeCache };
