// The settings of `command()`, `tool()` and `lazy()`, in one table. Their checks, and the fields that a
// definition copies, follow from it.

import type { Kind } from '../model/check-settings.js';
import type { SETTING_ADVICE, ToolSettings } from './settings-types.js';

interface Setting {
  /**
   * What may have it. A `listing` setting is for commands, tools and `lazy()`, and `both` is for commands
   * and tools. A `handler` setting is for a command, and for a tool that has a `run`.
   */
  readonly of: 'listing' | 'both' | 'handler' | 'tool';
  /** One with no kind is checked where it is used. */
  readonly kind?: Kind;
  /** Whether `new Cmdln` and lists of specs copy it too. They gain no setting, as a program may use any name there. */
  readonly isEarlier?: true;
}

type Name = Exclude<keyof ToolSettings, keyof typeof SETTING_ADVICE>;

const SETTINGS: Readonly<Record<Name, Setting>> = {
  desc: { of: 'listing', kind: 'a string', isEarlier: true },
  aliases: { of: 'listing', kind: 'a list of strings', isEarlier: true },
  hiddenAliases: { of: 'listing', kind: 'a list of strings', isEarlier: true },
  hidden: { of: 'listing', kind: 'true or false', isEarlier: true },
  deprecatedAliases: { of: 'listing', kind: 'a list of strings' },
  deprecated: { of: 'listing', kind: 'true or a string', isEarlier: true },

  help: { of: 'both', kind: 'a string', isEarlier: true },
  synopses: { of: 'both', kind: 'a list of strings', isEarlier: true },
  examples: { of: 'both', kind: 'a list', isEarlier: true },
  helpOpts: { of: 'both', kind: 'an object', isEarlier: true },
  run: { of: 'both', kind: 'a function', isEarlier: true },
  around: { of: 'both', kind: 'a function', isEarlier: true },
  onError: { of: 'both', kind: 'a function', isEarlier: true },
  interspersedOptions: { of: 'both', kind: 'true or false' },
  allowUnknownOptions: { of: 'both', kind: 'true or false' },
  options: { of: 'both' },
  globals: { of: 'both' },
  oneOf: { of: 'both' },
  anyOf: { of: 'both' },

  args: { of: 'handler' },
  deps: { of: 'handler', kind: 'an object' },
  format: { of: 'handler', kind: 'a function' },
  table: { of: 'handler', kind: 'a list or a function' },
  exitStatus: { of: 'handler', kind: 'a function' },
  jsonArray: { of: 'handler', kind: 'true or false' },
  output: { of: 'handler' },
  effect: { of: 'handler' },

  name: { of: 'tool', kind: 'a string', isEarlier: true },
  version: { of: 'tool', kind: 'a string', isEarlier: true },
  commands: { of: 'tool', kind: 'an object', isEarlier: true },
  config: { of: 'tool', kind: 'an object or a function', isEarlier: true },
  rewrite: { of: 'tool', kind: 'a function', isEarlier: true },
  defaultCommand: { of: 'tool', kind: 'a string', isEarlier: true },
  envPrefix: { of: 'tool', kind: 'a string', isEarlier: true },
  abbreviate: { of: 'tool', kind: 'true or false', isEarlier: true },
  usageExitStatus: { of: 'tool', kind: 'a number', isEarlier: true },
  vars: { of: 'tool', kind: 'an object', isEarlier: true },
  topics: { of: 'tool', kind: 'an object', isEarlier: true },
  helpBody: { of: 'tool', kind: 'a string', isEarlier: true },
  helpSubcmds: { of: 'tool', kind: 'a list', isEarlier: true },
  strings: { of: 'tool', kind: 'an object', isEarlier: true },
  resources: { of: 'tool', kind: 'a list' },
  external: { of: 'tool', kind: 'true or false' },
  onEnd: { of: 'tool', kind: 'a function' },
  prompts: { of: 'tool', kind: 'an object' },
  errorExitStatus: { of: 'tool', kind: 'a status from 1 to 255' },
  closedPipeExitStatus: { of: 'tool', kind: 'a status from 0 to 255' },
};

/** The kinds of some settings, by name. */
export function settingsWhere(test: (setting: Setting) => unknown): { [Field in Name]?: Kind } {
  const kinds: Record<string, Kind | undefined> = {};
  for (const name in SETTINGS) {
    const setting = SETTINGS[name as Name];
    if (test(setting)) kinds[name] = setting.kind;
  }
  return kinds;
}
