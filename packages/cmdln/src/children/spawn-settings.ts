// Checks what a program has passed to `spawn`.

import { quoted } from '@cmdstack/options/internal';
import { checkSettings } from '../model/check-settings.js';
import type { SpawnSettings } from '../model/context.js';
import type { Run } from '../model/run.js';

const SETTINGS = ['cwd', 'env', 'signal', 'detached'];

/** A signal may come from another realm, or from a polyfill. */
function isSignal(value: unknown): boolean {
  return typeof (value as AbortSignal).addEventListener === 'function';
}

/** Why a setting is ignored, if it is. A program may pass an object that has other uses for our names. */
function objectionTo(name: string, value: unknown): string | undefined {
  if (name === 'timeout') return 'for a time limit, pass signal: AbortSignal.timeout(ms)';
  if (!SETTINGS.includes(name)) return `the settings are ${SETTINGS.join(', ')}`;
  if (value === null) return undefined;
  if (name === 'signal' && !isSignal(value)) return 'it must be an AbortSignal';
  if (name === 'detached' && typeof value !== 'boolean') return 'it must be true or false';
  return undefined;
}

/** A relative `cwd` is taken from the run's folder. Node also takes a file URL, which is absolute. */
function folderFor(run: Run, cwd: string | undefined): string | undefined {
  if (run.cwd === undefined || !cwd) return cwd || run.cwd;
  return typeof cwd === 'string'
    ? process.getBuiltinModule('node:path').resolve(run.cwd, cwd)
    : cwd;
}

/** Gives the settings that count, and warns of the others. */
export function readRequest(
  run: Run,
  program: string,
  words: readonly string[],
  settings: SpawnSettings,
): SpawnSettings {
  checkSettings('spawn', { program, words }, { program: 'a string', words: 'a list of strings' });
  checkSettings('spawn', settings, {});
  for (const [name, value] of Object.entries(settings)) {
    const objection = value !== undefined && objectionTo(name, value);
    if (objection) run.warn(`warning: spawn ignores ${quoted(name)}; ${objection}\n`);
  }
  const { cwd, env, signal, detached } = settings;
  return {
    cwd: folderFor(run, cwd),
    env,
    signal: signal && isSignal(signal) ? signal : undefined,
    detached: detached === true,
  };
}
