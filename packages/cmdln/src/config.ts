/**
 * Config files, and files that a program writes.
 *
 * @module cmdstack/config
 */

import { configCommand } from './api/config-command.js';
import { stateFile } from './api/state-file.js';
import { configFile, userConfigFolder } from './config/config-file.js';
import { optsIn, originOf } from './run/opts-in.js';

export type { ConfigCommandSettings } from './api/config-command.js';
export type { StateFile, StateFileSettings } from './api/state-file.js';
export type { ConfigFileSettings } from './config/config-file.js';
export { configCommand, configFile, optsIn, originOf, stateFile, userConfigFolder };
/**
 * The named exports again, for `import x from`.
 *
 * @hidden
 */
export default { configCommand, configFile, optsIn, originOf, stateFile, userConfigFolder };
