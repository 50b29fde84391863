import type { Run } from '../model/run.js';
import { isTerminal } from '../process/streams.js';

const CODES = { bold: [1, 22], red: [31, 39], cyan: [36, 39] };

export type Paint = (style: keyof typeof CODES, text: string) => string;

/** These are the rules of Node's own `getColorDepth`. */
export function usesColour({ env }: Run, stream: NodeJS.WritableStream): boolean {
  if (env.FORCE_COLOR !== undefined) return ['', '1', '2', '3', 'true'].includes(env.FORCE_COLOR);
  if (env.NO_COLOR || env.NODE_DISABLE_COLORS || env.TERM === 'dumb') return false;
  return isTerminal(stream);
}

/**
 * Gives a function that colours text for a stream. It changes nothing if the stream gets no colour.
 */
export function painterFor(run: Run, stream: NodeJS.WritableStream): Paint {
  if (!usesColour(run, stream)) return (_style, text) => text;
  return (style, text) => text && `\x1b[${CODES[style][0]}m${text}\x1b[${CODES[style][1]}m`;
}
