import { configFile } from './config/config-file.js';

export type { ConfigFileSettings } from './config/config-file.js';
export { configFile };
export default { configFile };
