import { brand, type Mistake, refuseUnknownFields } from '@cmdstack/options/internal';

export interface CliErrorSettings {
  /** What `--json` gives as the error's code. Default: `'Cli'`, or `'Usage'` for a usage error. */
  readonly code?: string | undefined;
  /** Default: 1, or for a usage error the tool's `usageExitStatus`. */
  readonly exitStatus?: number | undefined;
  /** What to do next. It gets a line of its own. */
  readonly hint?: string | undefined;
  /** Whether the command line is at fault. The usage then follows the message. */
  readonly usage?: boolean | undefined;
  readonly cause?: unknown;
  readonly exitCode?: Mistake<'write exitStatus'>;
}

const FIELDS = new Set(['code', 'exitStatus', 'hint', 'usage', 'cause']);

/** An error that is reported by its message, with no stack. */
export class CliError extends Error {
  override name = 'CliError';
  readonly code: string;
  readonly exitStatus: number;
  readonly hint: string | undefined;
  readonly usage: boolean;

  constructor(message: string, settings: CliErrorSettings = {}) {
    super(message, 'cause' in Object(settings) ? { cause: settings.cause } : {});
    refuseUnknownFields('CliError', settings, FIELDS, { exitCode: 'write exitStatus' });
    this.usage = settings.usage === true;
    this.code = settings.code ?? (this.usage ? 'Usage' : 'Cli');
    this.exitStatus = settings.exitStatus ?? 1;
    this.hint = settings.hint;
  }
}

brand(CliError, 'CliError');
