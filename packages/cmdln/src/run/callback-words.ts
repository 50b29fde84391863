import type { Run } from '../core/run.js';

/**
 * The words to complete, if a script is calling back with `__complete WORDS...`. A shell alias may put
 * words before that, so scripts also set a variable: Tab must never run a command.
 */
export function callbackWords({ env }: Run, argv: readonly string[]): string[] | undefined {
  const at = argv.indexOf('__complete', 2);
  if (at < 0 || (at > 2 && !env.CMDSTACK_COMPLETE)) return undefined;
  return [...argv.slice(2, at), ...argv.slice(at + 1)];
}
