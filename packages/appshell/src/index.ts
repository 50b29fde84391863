/**
 * The interactive shell.
 *
 * @module cmdstack/appshell
 */

export { default } from './default-export.js';
export type { LoopSettings } from './run-loop.js';
export { runLoop } from './run-loop.js';
export type { Action, CommandSettings } from './shell.js';
export { Shell } from './shell.js';
export type { Language, StatementContext } from './spec/language.js';
export type { MountSettings, RunSettings, ShellSettings } from './spec/settings.js';
export type { ActionContext, AskSettings } from './spec/shell-like.js';
