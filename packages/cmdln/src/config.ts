import { configFile, userConfigFolder } from './config/config-file.js';

export type { ConfigFileSettings } from './config/config-file.js';
export { configFile, userConfigFolder };
export default { configFile, userConfigFolder };
