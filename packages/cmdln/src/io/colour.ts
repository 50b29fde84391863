import type { Run } from '../model/run.js';
import { usesColour } from '../process/streams.js';

const CODES = { bold: [1, 22], red: [31, 39], cyan: [36, 39] };

export type Paint = (style: keyof typeof CODES, text: string) => string;

/**
 * Gives a function that colours text for a stream. It changes nothing if the stream gets no colour.
 */
export function painterFor(run: Run, stream: NodeJS.WritableStream): Paint {
  if (!usesColour(run.env, stream)) return (_style, text) => text;
  return (style, text) => text && `\x1b[${CODES[style][0]}m${text}\x1b[${CODES[style][1]}m`;
}
