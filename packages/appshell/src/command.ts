import { shellCommand } from './shell-command.js';

export type { ShellCommandSettings } from './spec/settings.js';
export { shellCommand };
export default { shellCommand };
