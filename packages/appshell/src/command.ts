/**
 * The `shell` command for a tool.
 *
 * @module cmdstack/shell
 */

import { shellCommand } from './shell-command.js';

export type { ShellCommandSettings } from './spec/settings.js';
export { shellCommand };
/**
 * The named exports again, for `import x from`.
 *
 * @hidden
 */
export default { shellCommand };
