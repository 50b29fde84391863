import type { OptionEntry, ParsedOptions, Parser } from '@cmdstack/options';
import type { HelpOpts } from './command-settings.js';
import type { CommandGroup, HelpStrings } from './tool-settings.js';

/** The public fields of a tool. */
export interface ToolFields {
  name: string;
  desc: string | undefined;
  synopses: readonly string[];
  options: readonly OptionEntry[];
  optParser: Parser;
  helpOpts: HelpOpts & { readonly indent: string; readonly groupIndent: string };
  helpBody: string | undefined;
  helpSubcmds: readonly (string | CommandGroup)[] | null;
  strings: HelpStrings;
  /** The tool's own options in the run under way. */
  opts: ParsedOptions;
  /** `false` keeps errors from being printed. */
  showErr?: boolean;
  /** Whether errors are printed with their stack. */
  showErrStack?: boolean;
}

export const DEFAULT_SYNOPSES: readonly string[] = [
  '{{name}} [OPTIONS] COMMAND [ARGS...]',
  '{{name}} help COMMAND',
];

export function toIndent(indent: number | string): string {
  return typeof indent === 'string' ? indent : ' '.repeat(Math.ceil(indent));
}
