import './parts/texts.js';

export { default as dashdash } from '@cmdstack/options';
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
export { errHelpFromErr, nameFromErr } from './core/origin.js';
export type { RunSettings } from './core/run-settings.js';
export { default } from './default-export.js';
export { lazy } from './define/lazy.js';
export {
  CmdlnError,
  OptionError,
  UnknownCommandError,
  UsageError,
} from './errors/error-classes.js';
export type { MainSettings } from './run/main.js';
export type { Command, HelpOpts, Lazy } from './spec/command-basics.js';
export type { RunState } from './spec/run-context.js';
export type { ArgSpec } from './spec/spec-types.js';
