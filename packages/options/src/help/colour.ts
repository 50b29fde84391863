type Env = Readonly<Record<string, string | undefined>>;

/** Whether a stream gets colour, by the rules of Node's own `getColorDepth`. */
export function usesColour(env: Env, stream: NodeJS.WritableStream): boolean {
  if (env.FORCE_COLOR !== undefined) return ['', '1', '2', '3', 'true'].includes(env.FORCE_COLOR);
  if (env.NO_COLOR || env.NODE_DISABLE_COLORS || env.TERM === 'dumb') return false;
  return (stream as NodeJS.WriteStream).isTTY === true;
}

const CODES = { bold: [1, 22], red: [31, 39], cyan: [36, 39] };

export type Paint = (style: keyof typeof CODES, text: string) => string;

/** Gives a function that colours text for a stream. It changes nothing if the stream gets no colour. */
export function painterFor(env: Env, stream: NodeJS.WritableStream): Paint {
  if (!usesColour(env, stream)) return (_style, text) => text;
  return (style, text) => text && `\x1b[${CODES[style][0]}m${text}\x1b[${CODES[style][1]}m`;
}
