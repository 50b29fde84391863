export interface ReportSettings {
  /** Whether to print an error at all. Default: `cli.showErr`, or else true. */
  readonly showErr?: boolean | undefined;
  /** Whether to print an error's `code`. */
  readonly showCode?: boolean | undefined;
  /** Whether to print an error, after the help, when no command is given. */
  readonly showNoCommandErr?: boolean | undefined;
  /** Whether to print an error's stack. Default: `cli.showErrStack`. */
  readonly showErrStack?: boolean | undefined;
  /** Whether to print the usage or suggestions after an error. Default: true. */
  readonly showErrHelp?: boolean | undefined;
  /** Whether to print the info of a verror. Default: true. */
  readonly showErrInfo?: boolean | undefined;
}
