/**
 * Config files.
 *
 * @module cmdstack/config
 */

import { configFile, userConfigFolder } from './config/config-file.js';

export type { ConfigFileSettings } from './config/config-file.js';
export { configFile, userConfigFolder };
/**
 * The named exports again, for `import x from`.
 *
 * @hidden
 */
export default { configFile, userConfigFolder };
