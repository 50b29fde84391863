/**
 * cmdln 7's API, and the earlier forms of definition.
 *
 * @module cmdstack/cmdln
 */

export { default as dashdash } from '@cmdstack/options';
export type { ArgSpec } from '@cmdstack/options/internal';
export { lazy } from './api/lazy.js';
export type { MainSettings } from './api/main.js';
export { main } from './compat/classic-main.js';
export type { Callback, HandlerProperties } from './compat/classic-types.js';
export type {
  CmdlnSettings,
  CommandContext,
  CommandSettings,
  HookContext,
} from './compat/cmdln.js';
export { Cmdln } from './compat/cmdln.js';
export { alias, help, option } from './compat/decorators.js';
export { command, completionCommand } from './compat/list-command.js';
export { default } from './default-export.js';
export type { RunState } from './model/context.js';
export { CmdlnError, OptionError, UnknownCommandError, UsageError } from './model/errors.js';
export { errHelpFromErr, nameFromErr } from './model/origin.js';
export type { RunSettings } from './model/run-settings.js';
export type { Command, HelpOpts, Lazy } from './model/settings.js';
