// Where config files are looked for.

import { homeOf } from '@cmdstack/options/internal';
import { type Env, userFolders } from '../process/system.js';

export interface Place {
  /** One path for each format. */
  readonly paths: readonly string[];
  /** Whether they are inside the user's config folder. */
  readonly isUsers?: boolean;
}

// An `import` of these modules would add a few milliseconds to every run.
const fs = process.getBuiltinModule('node:fs');
const path = process.getBuiltinModule('node:path');

export function usualPlaces(name: string, extensions: readonly string[]): Place[] {
  return [
    { paths: extensions.map((extension) => `${name}/config${extension}`), isUsers: true },
    { paths: extensions.map((extension) => `.${name}rc${extension}`) },
  ];
}

/** What is in a folder that cannot be entered counts as absent. A broken link does not. */
export function exists(file: string): boolean {
  try {
    return fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

function foldersUp({ folder: start = '.', searchParents }: Search): string[] {
  const folders: string[] = [];
  try {
    for (let folder = path.resolve(start); !folders.includes(folder); folder = path.dirname(folder))
      folders.push(folder);
  } catch {
    // The working folder has been removed, and so holds no file.
  }
  return searchParents ? folders : folders.slice(0, 1);
}

/**
 * Whether a stranger may have put `file` under `folder`: a step on the way to it belongs to another user,
 * in a folder that anyone may write to. A checkout that is mounted into a container has only the first.
 */
function isPlanted(file: string, folder: string): boolean {
  const parent = path.dirname(file);
  const owner = fs.lstatSync(file).uid;
  const isForeign = owner !== 0 && owner !== (process.geteuid?.() ?? owner);
  if (isForeign && (fs.statSync(parent).mode & 0o002) !== 0) return true;
  return parent.length > folder.length && isPlanted(parent, folder);
}

export interface Search {
  readonly env: Env;
  readonly searchParents: boolean;
  /** Where the search for a project file starts. Default: the working folder. */
  readonly folder: string | undefined;
  warn(text: string): void;
}

/** Each folder that a place's files may be in, the nearest first, with their paths in it. */
export function candidates({ paths, isUsers }: Place, search: Search) {
  const [first = ''] = paths;
  if (path.isAbsolute(first)) return [{ folder: path.dirname(first), files: paths }];
  const inHome = first.startsWith('~/');
  const { env } = search;
  const folders = isUsers ? userFolders('config', env) : inHome ? [homeOf(env)] : foldersUp(search);
  return folders
    .filter((folder) => folder !== undefined)
    .map((folder) => ({
      folder,
      files: paths.map((each) => path.resolve(folder, inHome ? `.${each.slice(1)}` : each)),
    }));
}

/** The files of a place that exist, weakest first. Of several formats in one folder, the first is the strongest. */
export function findFiles(place: Place, search: Search): string[] {
  const { warn } = search;
  for (const { folder, files } of candidates(place, search)) {
    const present = files.filter(exists);
    const planted = isInProject(place) ? present.filter((file) => isPlanted(file, folder)) : [];
    for (const file of planted)
      warn(`${file} is skipped, as it belongs to another user and anyone may write to its folder`);
    const found = present.filter((file) => !planted.includes(file));
    if (found.length > 0) return found.reverse();
  }
  return [];
}

/** A file in or under the working folder goes by its short name. */
export function shownName(file: string, cwd = '.'): string {
  try {
    const short = path.relative(cwd, file);
    return short.startsWith('..') ? file : short;
  } catch {
    // The working folder has been removed.
    return file;
  }
}

/** Whether its files are found from the working folder. */
export function isInProject({ paths: [first = ''], isUsers }: Place): boolean {
  return !isUsers && !path.isAbsolute(first) && !first.startsWith('~/');
}

export function describePlace(place: Place, searchParents: boolean) {
  const paths = place.paths.map((each) => (place.isUsers ? `~/.config/${each}` : each));
  return searchParents && isInProject(place) ? { paths, searchesParents: true } : { paths };
}

/** A place as help and manuals say it. */
export function placeText(place: Place, searchParents: boolean): string {
  const { paths, isUsers } = place;
  const folder = process.platform === 'win32' ? '%APPDATA%' : '~/.config';
  const names = paths.map((each) => (isUsers ? path.join(folder, each) : each)).join(' or ');
  if (isUsers) return `${names} (or under $XDG_CONFIG_HOME)`;
  if (!isInProject(place)) return names;
  return `${names}, in the working folder${searchParents ? ' or the nearest above it' : ''}`;
}
