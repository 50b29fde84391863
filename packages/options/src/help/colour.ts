import { type Env, usesColour } from '../text/uses-colour.js';

const CODES = { bold: [1, 22], red: [31, 39], cyan: [36, 39] };

export type Paint = (style: keyof typeof CODES, text: string) => string;

/** Gives a function that colours text for a stream. It changes nothing if the stream gets no colour. */
export function painterFor(
  env: Env,
  stream: NodeJS.WritableStream,
  hasColour = usesColour(env, stream),
): Paint {
  if (!hasColour) return (_style, text) => text;
  return (style, text) => text && `\x1b[${CODES[style][0]}m${text}\x1b[${CODES[style][1]}m`;
}
