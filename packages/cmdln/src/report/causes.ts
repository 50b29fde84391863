// An error's message with its causes and parts, in a few lines.

import { type Failure, messageOf } from './failure.js';

const MOST_LINES = 10;

function partsOf(error: Failure): readonly unknown[] {
  const parts = error.name === 'AggregateError' ? error.errors : error.ase_errors;
  return Array.isArray(parts) ? parts : [];
}

/** `said` is the text above, which may hold this message already. */
function* linesOf(thrown: unknown, said: string, seen: Set<unknown>): Generator<string> {
  if (thrown == null || seen.has(thrown) || seen.size > 10 * MOST_LINES) return;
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
  const more = lines.length - MOST_LINES;
  return more > 1 ? [...lines.slice(0, MOST_LINES), `${more} more`] : lines;
}
