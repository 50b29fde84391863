// Reads the parts of an error that both the typed and the classic report show.

import { bugs } from '../model/errors.js';
import type { Origin } from '../model/records.js';
import { rootOf } from '../model/scope.js';
import type { ReportSettings } from '../model/settings.js';
import { usageOf } from './usage.js';

/**
 * The fields of an error that reports read. Those that start with `jse_` or `ase_` come from
 * verror.
 */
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
export function reportStyle(
  error: Failure,
  { scope }: Origin,
  settings: ReportSettings,
  isProgrammingError: boolean,
) {
  const { definition } = rootOf(scope).tool;
  const isBug = isProgrammingError || bugs.has(error);
  if (!isBug && !(settings.showErr ?? definition.showErr ?? true)) return undefined;
  const code = codeOf(error);
  if (code === 'NoCommand' && !settings.showNoCommandErr) return undefined;
  return {
    label: settings.showCode && code ? `error (${code})` : 'error',
    withStack: isBug || Boolean(settings.showErrStack ?? definition.showErrStack),
  };
}

export function usageAt({ scope, record, word }: Origin): string {
  const lines = usageOf(scope, record, word);
  if (lines.length === 0) return '';
  return lines.length === 1 ? `usage: ${lines[0]}` : ['usage:', ...lines].join('\n    ');
}

const MAX_LINES = 10;

function partsOf(error: Failure): readonly unknown[] {
  const parts = error.name === 'AggregateError' ? error.errors : error.ase_errors;
  return Array.isArray(parts) ? parts : [];
}

/** `said` is the text of the outer errors. A message that it already holds is skipped. */
function* linesOf(thrown: unknown, said: string, seen: Set<unknown>): Generator<string> {
  if (thrown == null || seen.has(thrown) || seen.size > 10 * MAX_LINES) return;
  if (typeof thrown !== 'object') {
    if (!said.includes(String(thrown))) yield String(thrown);
    return;
  }
  seen.add(thrown);
  const error = thrown as Failure;
  const parts = partsOf(error);
  const message = messageOf(error) || (parts.length > 1 ? `${parts.length} errors` : '');
  if (!said.includes(message)) yield message;
  const cause = error.jse_cause ?? (typeof error.cause === 'function' ? undefined : error.cause);
  for (const inner of [...parts, cause]) yield* linesOf(inner, `${said}\n${message}`, seen);
}

/** The first line is the message, and each of the others a cause. */
export function messageAndCauses(error: Failure): string[] {
  const lines = [...new Set(linesOf(error, '', new Set()))];
  if (lines.length === 0) return [String(error.code ?? error.name ?? 'no reason was given')];
  const more = lines.length - MAX_LINES;
  return more > 1 ? [...lines.slice(0, MAX_LINES), `${more} more`] : lines;
}
