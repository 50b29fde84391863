export { default as dashdash } from '@cmdstack/options';
export { Cmdln } from './cmdln.js';
export type { Callback, HandlerProperties } from './compat/classic-types.js';
export { alias, help, option } from './decorators.js';
export { default } from './default-export.js';
export { command } from './define/command.js';
export { completionCommand } from './define/completion-command.js';
export { lazy } from './define/lazy.js';
export {
  CmdlnError,
  OptionError,
  UnknownCommandError,
  UsageError,
} from './errors/error-classes.js';
export { internal } from './internal.js';
export type { MainSettings } from './main.js';
export { main } from './main.js';
export { errHelpFromErr, nameFromErr } from './run/origin.js';
export type { RunSettings } from './run/run-settings.js';
export type { Command, CommandSettings, HelpOpts, Lazy } from './spec/command-settings.js';
export type { CommandContext, HookContext, RunState } from './spec/context-types.js';
export type { ArgSpec } from './spec/spec-types.js';
export type { CmdlnSettings } from './spec/tool-settings.js';
