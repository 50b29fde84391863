/**
 * Defines and runs tools. This entry reaches no classic code, and loads help only when it is needed.
 *
 * @module cmdstack
 */

import { sourceOf } from '@cmdstack/options/internal';
import { colors } from './api/colors.js';
import { command } from './api/command.js';
import { completionCommand, completionOption } from './api/completion-command.js';
import { lazy } from './api/lazy.js';
import { main } from './api/main.js';
import { resource } from './api/resource.js';
import { tool } from './api/tool.js';
import { CliError } from './model/errors.js';

export type { Colors } from './api/colors.js';
export type {
  CompleteContext,
  Context,
  EndContext,
  Fake,
  HookContext,
  OpenContext,
  Resource,
  RunEnd,
} from './api/context-types.js';
export type { LazySettings } from './api/lazy.js';
export type { MainSettings } from './api/main.js';
export type { ResourceSettings } from './api/resource.js';
export type { Args, CommandSettings, Options, ToolSettings } from './api/settings-types.js';
export type { Tool } from './api/tool.js';
export type { Progress, ProgressSettings, SpawnSettings } from './model/context.js';
export type { CliErrorSettings } from './model/errors.js';
export type { CommandOutcome } from './model/resource.js';
export type { AnyTool, RunSettings } from './model/run-settings.js';
export type { Command, Lazy } from './model/settings.js';
export {
  CliError,
  colors,
  command,
  completionCommand,
  completionOption,
  lazy,
  main,
  resource,
  sourceOf,
  tool,
};
/**
 * The named exports again, for `import x from`.
 *
 * @hidden
 */
export default {
  CliError,
  colors,
  command,
  completionCommand,
  completionOption,
  lazy,
  main,
  resource,
  sourceOf,
  tool,
};
