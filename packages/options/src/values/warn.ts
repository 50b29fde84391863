import type { ParseInput } from './parse-input.js';

export function warn({ partial, stderr }: ParseInput, text: string): void {
  if (!partial) (stderr ?? process.stderr).write(`warning: ${text}\n`);
}
