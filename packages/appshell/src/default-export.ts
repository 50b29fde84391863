import { runLoop } from './run-loop.js';
import { Shell } from './shell.js';

/**
 * The named exports again, for `import x from`.
 *
 * @hidden
 */
export default { runLoop, Shell };
