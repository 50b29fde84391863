// Where config files are looked for.

import { type Env, homeOf, userFolders } from '../process/user-folders.js';

export interface Place {
  /** One path for each format. */
  readonly paths: readonly string[];
  /** Whether they are inside the user's config folder. */
  readonly isUsers?: boolean;
}

// An import of these would load all that they can do, and cost every run a few milliseconds.
const fs = process.getBuiltinModule('node:fs');
const path = process.getBuiltinModule('node:path');

export function usualPlaces(name: string, extensions: readonly string[]): Place[] {
  return [
    { paths: extensions.map((extension) => `${name}/config${extension}`), isUsers: true },
    { paths: extensions.map((extension) => `.${name}rc${extension}`) },
  ];
}

/** What is in a folder that cannot be entered counts as absent. A broken link does not. */
function exists(file: string): boolean {
  try {
    return fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

function foldersUp(searchParents: boolean): string[] {
  const folders: string[] = [];
  try {
    for (let folder = process.cwd(); !folders.includes(folder); folder = path.dirname(folder))
      folders.push(folder);
  } catch {
    // The working folder has been removed, and so holds no file.
  }
  return searchParents ? folders : folders.slice(0, 1);
}

/** The files of a place that exist, weakest first. Of several formats in one folder, the first is the strongest. */
export function findFiles({ paths, isUsers }: Place, env: Env, searchParents: boolean): string[] {
  const [first = ''] = paths;
  if (path.isAbsolute(first)) return paths.filter(exists);
  const inHome = first.startsWith('~/');
  const folders = isUsers
    ? userFolders('config', env)
    : inHome
      ? [homeOf(env)]
      : foldersUp(searchParents);
  for (const folder of folders.filter((each) => each !== undefined)) {
    const found = paths
      .map((each) => path.join(folder, inHome ? each.slice(2) : each))
      .filter(exists);
    if (found.length > 0) return found.reverse();
  }
  return [];
}

/** A place as help and manuals say it. */
export function placeText({ paths, isUsers }: Place, searchParents: boolean): string {
  const folder = process.platform === 'win32' ? '%APPDATA%' : '~/.config';
  const [first = ''] = paths;
  const names = paths.map((each) => (isUsers ? path.join(folder, each) : each)).join(' or ');
  if (isUsers) return `${names} (or under $XDG_CONFIG_HOME)`;
  if (path.isAbsolute(first) || first.startsWith('~/')) return names;
  return `${names}, in the working folder${searchParents ? ' or the nearest above it' : ''}`;
}
