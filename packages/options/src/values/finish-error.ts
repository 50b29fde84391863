// Prepares the errors and warnings of a parse for display.

import { type Fault, faultMessage } from '../errors/fault.js';
import { faultOf, OptionParseError, withFault } from '../errors/parse-error.js';
import { redact } from '../text/redact.js';
import { visible } from '../text/visible.js';
import type { ParseInput, ParseInternals } from './parse-input.js';
import type { Values } from './values.js';

/**
 * Makes an error of a parse fit to be thrown. It gains its source, and the caller's changes. It loses
 * any secret, and under `strict` any character that cannot be seen.
 */
export function finishError(
  error: unknown,
  { secrets, strict }: Pick<Values, 'secrets' | 'strict'>,
  notes: ParseInternals | undefined,
  sourceOfKey: (key: string) => NonNullable<Fault['source']>,
): unknown {
  const concealed = (text: string) => (secrets ? redact(text, secrets) : text);
  if (!(error instanceof Error)) return secrets ? concealed(String(error)) : error;
  // A new error is made for a new message, as the stack and the fields of the old one hold that too.
  if (!(error instanceof OptionParseError)) {
    return concealed(error.message) === error.message ? error : new Error(concealed(error.message));
  }
  const { code, option: key, suggestions } = error;
  // A program's option type may throw this class itself. Its message may quote the value.
  const own: Fault = faultOf(error) ?? { kind: 'custom', key, detail: error.message };
  const located = { ...own, source: sourceOfKey(key) };
  const fault = notes?.reviseFault?.(located) ?? located;
  const text = concealed(faultMessage(fault));
  const message = strict ? visible(text) : text;
  return withFault(
    message === error.message ? error : new OptionParseError(code, key, message, suggestions),
    fault,
  );
}

export function warn({ partial, stderr }: ParseInput, text: string): void {
  if (!partial) (stderr ?? process.stderr).write(`warning: ${text}\n`);
}

export function warnOfOldName(input: ParseInput, key: string, other: string): void {
  warn(input, faultMessage({ kind: 'oldName', key, other }));
}
