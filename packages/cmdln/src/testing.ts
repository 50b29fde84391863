/**
 * Runs a tool inside a test.
 *
 * @module cmdstack/testing
 */

import { runCli } from './api/run-cli.js';

export type { TestInput, TestResult } from './api/run-cli.js';
export { runCli };
/**
 * The named exports again, for `import x from`.
 *
 * @hidden
 */
export default { runCli };
