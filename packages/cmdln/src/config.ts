/**
 * Config files.
 *
 * @module cmdstack/config
 */

import { configCommand } from './api/config-command.js';
import { configFile, userConfigFolder } from './config/config-file.js';

export type { ConfigFileSettings } from './config/config-file.js';
export { configCommand, configFile, userConfigFolder };
/**
 * The named exports again, for `import x from`.
 *
 * @hidden
 */
export default { configCommand, configFile, userConfigFolder };
