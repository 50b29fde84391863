// Replaces a file in one step, so that a reader, a kill or a full disk meets the old content or the new.

import type { Stats } from 'node:fs';

export const OWNER_ONLY = 0o600;

export interface WriteSettings {
  /** Default: the mode that the file has, or the usual one for a new file. */
  readonly mode?: number | undefined;
  /** Where the content is written before it is renamed. Default: beside the file. */
  readonly draftFolder?: string | undefined;
}

/** The file that a write to `path` would reach. Neither it nor its folder has to exist. */
export function followLinks(path: string): string {
  const { lstatSync, readlinkSync, realpathSync } = process.getBuiltinModule('node:fs');
  const { basename, dirname, join, resolve } = process.getBuiltinModule('node:path');
  try {
    return realpathSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || dirname(path) === path) throw error;
  }
  const folder = followLinks(dirname(path));
  const file = join(folder, basename(path));
  const isLink = lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? followLinks(resolve(folder, readlinkSync(file))) : file;
}

/** A rename would replace a device or a read-only file too, which a plain write would not. */
function checkReplaceable(file: string, stats: Stats): void {
  const { accessSync, constants } = process.getBuiltinModule('node:fs');
  if (!stats.isFile()) throw new Error('it is not a regular file');
  accessSync(file, constants.W_OK);
}

/** Under sudo, the user's file must stay the user's. Only root may give a file away. */
function keepOwner(descriptor: number, { uid, gid }: Stats): void {
  const { fchownSync } = process.getBuiltinModule('node:fs');
  const isRoot = process.getuid?.() === 0;
  try {
    fchownSync(descriptor, isRoot ? uid : -1, gid);
  } catch {
    // Some file systems have no owners, and a user may not be in the file's group.
  }
}

function writeDraft(draft: string, content: string | Uint8Array, mode?: number, old?: Stats): void {
  const fs = process.getBuiltinModule('node:fs');
  const descriptor = fs.openSync(draft, 'wx', mode);
  try {
    if (old) keepOwner(descriptor, old);
    // The umask may have taken bits away.
    if (mode !== undefined) fs.fchmodSync(descriptor, mode);
    // This repeats a short write, and so gets the error of a full disk.
    fs.writeFileSync(descriptor, content);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Makes a rename last through a loss of power. */
function syncFolder(folder: string): void {
  const { closeSync, fsyncSync, openSync } = process.getBuiltinModule('node:fs');
  try {
    const descriptor = openSync(folder, 'r');
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    // Windows and some file systems cannot do it. The file has been replaced all the same.
  }
}

const RENAME_ATTEMPTS = 40;
const RENAME_PAUSE = 25;

/** Windows refuses to replace a file while a reader or a virus scanner has it open. */
function rename(draft: string, file: string): void {
  for (let attempt = 1; ; attempt++) {
    try {
      process.getBuiltinModule('node:fs').renameSync(draft, file);
      return;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      const isBusy = process.platform === 'win32' && (code === 'EPERM' || code === 'EBUSY');
      if (!isBusy || attempt === RENAME_ATTEMPTS) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RENAME_PAUSE);
    }
  }
}

/**
 * Creates or replaces a file in a folder that exists. A symbolic link is written through, and the
 * owner stays the same. If it throws, the file is as it was.
 */
export function writeAtomically(
  path: string,
  content: string | Uint8Array,
  { mode, draftFolder }: WriteSettings = {},
): void {
  const { rmSync, statSync } = process.getBuiltinModule('node:fs');
  const { basename, dirname, join } = process.getBuiltinModule('node:path');
  const file = followLinks(path);
  const old = statSync(file, { throwIfNoEntry: false });
  if (old) checkReplaceable(file, old);
  const name = `${basename(file)}.${Math.random().toString(36).slice(2)}.tmp`;
  const draft = join(draftFolder ?? dirname(file), name);
  try {
    writeDraft(draft, content, mode ?? (old && old.mode & 0o777), old);
    rename(draft, file);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
  syncFolder(dirname(file));
}
