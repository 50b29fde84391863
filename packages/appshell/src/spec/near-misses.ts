// An unknown setting is no error, because a subclass may have its own. One that looks mistyped gets a warning.

import { quoted, suggest } from '@cmdstack/cmdln/internal';
import { LANGUAGE_FIELDS, languageIn } from './language.js';
import { FOR_TOOL, type OwnSettings, type ShellSettings } from './settings.js';

const NAMES = Object.keys({
  stdin: true,
  stdout: true,
  stderr: true,
  env: true,
  prompt: true,
  prompt2: true,
  commentChar: true,
  helpSeparator: true,
  helpWidth: true,
  aliasWidth: true,
  dialect: true,
  operators: true,
  stopOnError: true,
  maxCommandSize: true,
  historyFile: true,
  historySize: true,
  language: true,
  abbreviate: true,
  ignoreCase: true,
} satisfies Record<keyof ShellSettings, true>);

/** The further settings of `runLoop()` and `shellCommand()`. */
const TOOL_NAMES = [...NAMES, 'rcFile', 'desc', 'loop', 'batch', 'signal'];

function warningsFor(settings: object, names: readonly string[], mayHaveOthers: boolean): string[] {
  return Object.keys(settings).flatMap((key) => {
    if (names.includes(key)) return [];
    // Among other settings, a name such as `history` is more likely meant than mistyped.
    const isTypo = (name: string) => !(name in settings) && Math.abs(name.length - key.length) <= 1;
    const near = suggest(key, mayHaveOthers ? names.filter(isTypo) : names);
    if (near.length === 0) return [];
    return `unknown setting ${quoted(key)}; did you mean ${near.map(quoted).join(' or ')}?`;
  });
}

export function nearMisses(settings: OwnSettings, isSubclass: boolean): string[] {
  return [
    ...warningsFor(settings, settings[FOR_TOOL] ? TOOL_NAMES : NAMES, isSubclass),
    ...warningsFor(languageIn(settings.language) ?? {}, LANGUAGE_FIELDS, true),
  ];
}
