// Finds programs on `PATH`, as a shell does.

import type { Env } from './system.js';

const isWindows = () => process.platform === 'win32';

/**
 * Windows ignores the case of a variable's name, but a copy of its environment does not. Of `PATH` and
 * `Path`, Node gives a child the one that sorts first.
 */
function variable(env: Env, name: string): string | undefined {
  const key = isWindows()
    ? Object.keys(env)
        .sort()
        .find((each) => each.toUpperCase() === name)
    : name;
  return env[key ?? name];
}

export function hasPath(env: Env): boolean {
  return variable(env, 'PATH') !== undefined;
}

/** An empty entry would mean the working folder, where anyone may have left a program. */
function foldersOf(env: Env): string[] {
  const path = variable(env, 'PATH') ?? '';
  // On Windows an entry may be in quotes, and may then hold a semicolon.
  const entries = isWindows()
    ? (path.match(/(?:"[^"]*"?|[^;"])+/g) ?? []).map((entry) => entry.replaceAll('"', ''))
    : path.split(':');
  return entries.filter(Boolean);
}

/** PATHEXT also lists scripts, such as `.js`, which Windows would give to its own script host. */
const RUNNABLE = ['.com', '.exe', '.bat', '.cmd'];

function endingsOf(env: Env): string[] {
  if (!isWindows()) return [''];
  const listed = (variable(env, 'PATHEXT') ?? '').toLowerCase().split(';');
  const endings = listed.filter((ending) => RUNNABLE.includes(ending));
  return endings.length > 0 ? endings : RUNNABLE;
}

export function isFile(file: string, mode?: number): boolean {
  const fs = process.getBuiltinModule('node:fs');
  try {
    fs.accessSync(file, mode);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

function isProgram(file: string): boolean {
  return isFile(file, process.getBuiltinModule('node:fs').constants.X_OK);
}

/** The file that runs for a name, or for a path, which is taken from `cwd`. */
export function findProgram(
  name: string,
  env: Env,
  cwd = '.',
  fits = isProgram,
): string | undefined {
  const { basename, resolve } = process.getBuiltinModule('node:path');
  const endings = endingsOf(env);
  const hasEnding = endings.some((ending) => name.toLowerCase().endsWith(ending));
  const names = hasEnding ? [name] : endings.map((ending) => name + ending);
  const folders = basename(name) === name ? foldersOf(env) : ['.'];
  return folders
    .flatMap((folder) => names.map((each) => resolve(cwd, folder, each)))
    .find((file) => fits(file));
}

/** The names of the programs that start with `start`, in order. */
export function listPrograms(start: string, env: Env, cwd = '.'): string[] {
  const { readdirSync } = process.getBuiltinModule('node:fs');
  const { resolve } = process.getBuiltinModule('node:path');
  const files = foldersOf(env).flatMap((folder) => {
    try {
      return readdirSync(resolve(cwd, folder)).filter((file) => file.startsWith(start));
    } catch {
      return [];
    }
  });
  const names = files.map((file) => (isWindows() ? file.replace(/\.\w+$/, '') : file));
  return [...new Set(names)].filter((name) => findProgram(name, env, cwd)).sort();
}
