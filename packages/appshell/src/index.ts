export type { Action, ActionContext, CommandSettings } from './commands/command-table.js';
export type { MountSettings } from './commands/mount.js';
export { default } from './default-export.js';
export { internal } from './internal.js';
export type { LoopSettings } from './run-loop.js';
export { runLoop } from './run-loop.js';
export type { RunSettings, ShellSettings } from './settings.js';
export { Shell } from './shell.js';
