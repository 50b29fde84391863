import { shellCommand } from './shell-command.js';

export type { ShellCommandSettings } from './shell-command.js';
export { shellCommand };
export default { shellCommand };
