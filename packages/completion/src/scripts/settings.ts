// What the settings of a script mean for every shell.

import { withHiddenShown } from '../spec/show-hidden.js';
import type { CommandSpec } from '../spec/spec.js';
import { type ScriptData, type ScriptParts, scriptData } from './script-data.js';

export interface CommonSettings {
  readonly aliases?: readonly string[] | undefined;
  readonly specExtra?: string | undefined;
  readonly includeHidden?: boolean | undefined;
}

/** The program's name and its aliases. They also stand in comments, where no quoting could hold a line break. */
export function namesOf({ name }: CommandSpec, { aliases = [] }: CommonSettings): string[] {
  const names = [...new Set([name, ...aliases])];
  for (const each of names) {
    if (typeof each !== 'string' || !/^\P{Cc}+$/u.test(each)) {
      throw new TypeError(`a program's name must be one line of text: ${JSON.stringify(each)}`);
    }
  }
  return names;
}

export function dataFor(spec: CommandSpec, settings: CommonSettings): ScriptData {
  return scriptData(settings.includeHidden ? withHiddenShown(spec) : spec, namesOf(spec, settings));
}

export function wholeScript({ definitions, registration }: ScriptParts): string {
  return [...definitions, '', ...registration, ''].join('\n');
}
