// What reports of every wording read from an error, and when one is given at all.

import type { Origin } from '../core/records.js';
import { rootOf } from '../core/scope.js';
import { bugs } from '../errors/thrown.js';
import { usageOf } from '../help/usage-of.js';
import type { ReportSettings } from '../spec/report-settings.js';

/** The fields that we read. The odd ones are verror's, which we know by shape. */
export interface Failure extends Partial<Error> {
  readonly code?: unknown;
  readonly body?: { readonly code?: unknown };
  readonly errors?: unknown;
  readonly jse_cause?: Failure;
  readonly jse_info?: object;
  readonly ase_errors?: readonly Failure[];
}

/** An error and its causes, outermost first. */
function causeChain(error: Failure): Failure[] {
  const chain = new Set<Failure>();
  for (let each: unknown = error; typeof each === 'object' && each && !chain.has(each); ) {
    chain.add(each);
    each = (each as Failure).jse_cause ?? (each as Failure).cause;
  }
  return [...chain];
}

export function messageOf(error: Failure): string {
  try {
    return String(error?.message ?? JSON.stringify(error));
  } catch {
    return String(error);
  }
}

export function codeOf(error: Failure): unknown {
  return error.body ? error.body.code : error.code;
}

export function fullStack(error: Failure): string {
  return causeChain(error)
    .map((each) => each.stack ?? messageOf(each))
    .join('\ncaused by: ');
}

export function infoOf(error: Failure, { showErrInfo }: ReportSettings): string {
  const infos = causeChain(error).map((each) => each.jse_info);
  const info = Object.assign({}, ...infos.reverse());
  if (showErrInfo === false || Object.keys(info).length === 0) return '';
  return `\n    error info:\n${JSON.stringify(info, null, 4).replace(/^/gm, '        ')}`;
}

/** How an error is to be shown; `undefined` if it is not. A bug always is, with its stack. */
export function mannerOf(
  error: Failure,
  { scope }: Origin,
  settings: ReportSettings,
  isSlip: boolean,
) {
  const { cli } = rootOf(scope).tool;
  const isBug = isSlip || bugs.has(error);
  if (!isBug && !(settings.showErr ?? cli.showErr ?? true)) return undefined;
  const code = codeOf(error);
  if (code === 'NoCommand' && !settings.showNoCommandErr) return undefined;
  return {
    label: settings.showCode && code ? `error (${code})` : 'error',
    withStack: isBug || Boolean(settings.showErrStack ?? cli.showErrStack),
  };
}

export function didYouMean(words: readonly string[]): string {
  return words.length > 0 ? ['Did you mean this?', ...words].join('\n    ') : '';
}

export function usageAt({ scope, record, word }: Origin): string {
  const lines = usageOf(scope, record, word);
  if (lines.length === 0) return '';
  return lines.length === 1 ? `usage: ${lines[0]}` : ['usage:', ...lines].join('\n    ');
}
