import type { BaseParser, OptionEntry } from '@cmdstack/options/internal';
import type { HelpOpts } from './command-basics.js';
import type { CommandGroup, HelpStrings } from './tool-basics.js';

/** The public fields of a tool. */
export interface ToolFields {
  name: string;
  desc: string | undefined;
  synopses: readonly string[];
  options: readonly OptionEntry[];
  optParser: BaseParser;
  helpOpts: HelpOpts & { readonly indent: string; readonly groupIndent: string };
  helpBody: string | undefined;
  helpSubcmds: readonly (string | CommandGroup)[] | null;
  strings: HelpStrings;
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
