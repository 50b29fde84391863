export type Env = Readonly<Record<string, string | undefined>>;

/** Whether a stream gets colour, by the rules of Node's own `getColorDepth`. */
export function usesColour(env: Env, stream: NodeJS.WritableStream): boolean {
  if (env.FORCE_COLOR !== undefined) return ['', '1', '2', '3', 'true'].includes(env.FORCE_COLOR);
  if (env.NO_COLOR || env.NODE_DISABLE_COLORS || env.TERM === 'dumb') return false;
  return (stream as NodeJS.WriteStream).isTTY === true;
}
