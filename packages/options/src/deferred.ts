// The public functions whose code is loaded when one is first called.
import type { OptionSpec as Description } from '@cmdstack/completion';
import type { BashCompletionSettings, BashSpecSettings } from './compat/bash-completion.part.js';
import { loadBashCompletion } from './compat/load-bash-completion.js';
import { loadHelp } from './help/load-help.js';
import { Parser } from './parser.js';
import type { OptionEntry } from './spec/option-spec.js';
import { loadText } from './text/load-text.js';

/** How many columns of a terminal a text takes. Colour codes take none. */
export function displayWidth(text: string): number {
  return loadText().displayWidth(text);
}

/** Fills lines of `width` columns with the words of a text. A longer word gets a line to itself. */
export function wrapText(text: string, width: number): string[] {
  return loadText().wrapText(text, width);
}

/** The names that a mistyped word is closest to, if one is close. Case does not count. */
export function suggest(word: string, names: Iterable<string>): string[] {
  return loadText().suggest(word, names);
}

/** An option as a usage line shows it, such as `[ --file=FILE | -f FILE ]`; `null` for a heading. */
export function synopsisFromOpt(entry: OptionEntry): string | null {
  return loadHelp().synopsisFromOpt(entry);
}

/** Describes options as plain data, for completion and manuals. */
export function describeOptions(options: readonly OptionEntry[]): Description[] {
  // This throws for a wrong spec.
  new Parser({ options });
  return loadHelp().describeOptions(options);
}

/** A bash script that completes these options. */
export function bashCompletionFromOptions(settings: BashCompletionSettings): string {
  return loadBashCompletion().bashCompletionFromOptions(settings);
}

/** These options as `local cmd_…` bash variables. */
export function bashCompletionSpecFromOptions(settings: BashSpecSettings): string {
  return loadBashCompletion().bashCompletionSpecFromOptions(settings);
}
