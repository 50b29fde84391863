// The entry for new programs. It reaches no classic code, and imports help and the like on need.

import { sourceOf } from '@cmdstack/options/internal';
import { lazy } from './define/lazy.js';
import { CliError } from './errors/cli-error.js';
import { command } from './keyed/command.js';
import { completionCommand } from './keyed/completion-command.js';
import { main } from './keyed/main.js';
import { resource } from './keyed/resource.js';
import { tool } from './keyed/tool.js';
import './define/engine.js';

export type { RunSettings } from './core/run-settings.js';
export type { AnyTool } from './core/tool-face.js';
export type { CliErrorSettings } from './errors/cli-error.js';
export type {
  CompleteContext,
  Context,
  Fake,
  HookContext,
  OpenContext,
  Resource,
} from './keyed/context-types.js';
export type { ResourceSettings } from './keyed/resource.js';
export type { Args, CommandSettings, Options, ToolSettings } from './keyed/settings-types.js';
export type { Tool } from './keyed/tool.js';
export type { Progress } from './output/progress.js';
export type { SpawnSettings } from './programs/spawn.js';
export type { MainSettings } from './run/main.js';
export type { Command, Lazy } from './spec/command-basics.js';
export { CliError, command, completionCommand, lazy, main, resource, sourceOf, tool };
export default { CliError, command, completionCommand, lazy, main, resource, sourceOf, tool };
