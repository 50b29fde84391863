// What the operating system reports, and where it keeps a user's files.

import {
  type Env,
  type FolderKind,
  userFolders as foldersFor,
} from '@cmdstack/completion/internal-folders';
import { homeOf } from '@cmdstack/options/internal';
import { signalStatus } from './signals.js';

/** The system's own words for an error, such as "permission denied"; or else its message. */
export function systemReason({ errno = 0, message }: NodeJS.ErrnoException): string {
  return process.getBuiltinModule('node:util').getSystemErrorMap().get(errno)?.[1] ?? message;
}

/** STATUS_CONTROL_C_EXIT. Windows has no signals, and a program that Ctrl-C ends exits with this. */
const CONTROL_C_EXIT = 0xc000013a;

/** The signal that a child died of, if any. */
export function endingSignal(
  code: number | null,
  signal: NodeJS.Signals | null,
): NodeJS.Signals | null {
  return code === CONTROL_C_EXIT ? 'SIGINT' : signal;
}

/** The status of a child that has ended, such as 143 after SIGTERM. */
export function childStatus(code: number | null, signal: NodeJS.Signals | null): number {
  const name = endingSignal(code, signal);
  if (name === null && code !== null) return code;
  return signalStatus(name ?? 'SIGKILL');
}

export type { Env };

/** The folders that may hold a user's files of one kind. A new file goes in the first. */
export function userFolders(kind: FolderKind, env: Env, home = homeOf(env)): string[] {
  return foldersFor(kind, env, home);
}
