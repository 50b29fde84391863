// Which files the settings of a `configFile()` lead to.

import { camelCase, flagOf, kebabCase, keyOf, visible } from '@cmdstack/options/internal';
import type { ConfigReader } from '../model/config-source.js';
import type { Run } from '../model/run.js';
import type { Env } from '../process/system.js';
import type { Parsers } from './parse-text.js';
import {
  candidates,
  exists,
  findFiles,
  isInProject,
  type Place,
  placeText,
  type Search,
  shownName,
  usualPlaces,
} from './places.js';
import type { FoundFile } from './read-file.js';

interface Settings {
  readonly name?: string | undefined;
  readonly files?: readonly string[] | undefined;
  readonly projectKeys?: readonly string[] | undefined;
  readonly searchParents?: boolean | undefined;
  readonly option?: string | undefined;
  readonly parsers?: Parsers | undefined;
}

function cwdOf({ run }: ConfigReader): string | undefined {
  return (run as Run | undefined)?.cwd;
}

export class FileSearch {
  /** The weakest first. */
  readonly places: readonly Place[];
  readonly searchParents: boolean;
  readonly parsers: Parsers;
  /** The flag that gives a file in place of those. */
  readonly flag: string | undefined;
  readonly #option: string | undefined;
  readonly #limits: FoundFile['limits'];

  constructor({ name, files, projectKeys, searchParents = true, option, parsers = {} }: Settings) {
    const extensions = [...new Set(['.json', ...Object.keys(parsers)])];
    const listed: Place[] =
      files?.map((path) => ({ paths: [path] })) ?? (name ? usualPlaces(name, extensions) : []);
    this.places = projectKeys?.length === 0 ? listed.filter((each) => !isInProject(each)) : listed;
    this.searchParents = searchParents;
    this.parsers = parsers;
    this.flag = option && flagOf(option.includes('_') ? option : kebabCase(option));
    this.#option = option;
    this.#limits = projectKeys && { keys: projectKeys, advice: this.#otherPlace() };
  }

  /** Where a key may go that a project file may not set. */
  #otherPlace(): string {
    const { places, flag } = this;
    const own = places.findLast((place) => !isInProject(place));
    if (own) return `put it in ${placeText({ ...own, paths: own.paths.slice(0, 1) }, false)}`;
    return flag ? `put it in a file that you give to ${flag}` : 'give it on the command line';
  }

  /** The value of the option that names a file. */
  optionValue(opts: object): unknown {
    const keys = this.#option === undefined ? [] : [keyOf(this.#option), camelCase(this.#option)];
    const key = keys.find((each) => Object.hasOwn(opts, each));
    return key === undefined ? undefined : Reflect.get(opts, key);
  }

  #named(opts: object, reader: ConfigReader): FoundFile[] | undefined {
    const { isAbsolute, resolve } = process.getBuiltinModule('node:path');
    const given = this.optionValue(opts) as string | string[] | boolean | undefined;
    if (!given || given === true) return undefined;
    const cwd = cwdOf(reader);
    return [given].flat().map((file) => ({
      file: resolve(cwd ?? '', file),
      name: isAbsolute(file) ? shownName(file, cwd) : file,
    }));
  }

  #search(env: Env, reader: ConfigReader): Search {
    const { folder = cwdOf(reader), warn } = reader;
    return { env, folder, searchParents: this.searchParents, warn: (text) => warn(visible(text)) };
  }

  #found(file: string, place: Place, reader: ConfigReader): FoundFile {
    const limits = isInProject(place) ? this.#limits : undefined;
    return { file, name: shownName(file, cwdOf(reader)), limits };
  }

  /** The files to read, the weakest first. */
  find(opts: object, env: Env, reader: ConfigReader): FoundFile[] {
    const filesIn = (place: Place) =>
      findFiles(place, this.#search(env, reader)).map((file) => this.#found(file, place, reader));
    return this.#named(opts, reader) ?? this.places.flatMap(filesIn);
  }

  /**
   * The file to write: the project's, or else the one that is named, or else the user's. A new one is
   * chosen only if none exists, as it would hide the one that does.
   */
  target(opts: object, env: Env, reader: ConfigReader, isProject: boolean) {
    const named = isProject ? undefined : this.#named(opts, reader)?.at(-1);
    if (named) return { ...named, isSkipped: false };
    const search = this.#search(env, reader);
    const places = this.places.filter((place) => isInProject(place) === isProject);
    const present = places.findLast((place) => findFiles(place, search).length > 0);
    const place = present ?? places.at(-1);
    if (!place) return undefined;
    const file = present ? findFiles(place, search).at(-1) : candidates(place, search)[0]?.files[0];
    if (file === undefined) return undefined;
    // Another `config set` may have made the file since the search.
    const isSkipped = exists(file) && !findFiles(place, search).includes(file);
    return { ...this.#found(file, place, reader), isSkipped };
  }
}
