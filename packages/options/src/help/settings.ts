/** The layout of `parser.help()`. */
export interface HelpSettings {
  /** What starts an option's line: a text, or a number of spaces. Default: 4. */
  readonly indent?: number | string | undefined;
  /** What starts a heading. Default: half as many spaces as `indent` is long. */
  readonly headingIndent?: number | string | undefined;
  /** `'length'`, the default, puts short names first. */
  readonly nameSort?: 'length' | 'none' | undefined;
  /** Where help wraps. Default: 80. */
  readonly maxCol?: number | undefined;
  /** Where help starts. Default: after the longest names, within the next two settings. */
  readonly helpCol?: number | undefined;
  /** Default: 20. */
  readonly minHelpCol?: number | undefined;
  /** Default: 40. */
  readonly maxHelpCol?: number | undefined;
  /** `false` keeps the lines of each option's help as they are. */
  readonly helpWrap?: boolean | undefined;
  /** Whether to name each option's environment variables. */
  readonly includeEnv?: boolean | undefined;
  /** Whether to show each option's default. */
  readonly includeDefault?: boolean | undefined;
}

export function toIndent(indent: number | string): string {
  return typeof indent === 'string' ? indent : ' '.repeat(Math.max(Math.ceil(indent), 0));
}
