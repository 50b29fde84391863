import type { Candidate, CompleteFunction, ValueSpec } from '../spec/spec.js';
import { toCandidates, type ValueSource, valueSource } from '../spec/value-source.js';
import type { Eventual } from './eventual.js';
import { after, all } from './eventual.js';
import type { Place } from './locate.js';

export interface Lookup {
  /** The folder that file names are relative to. Default: the process's. */
  readonly cwd?: string | undefined;
  /** The folder that a leading `~/` stands for. Without it, `~` is an ordinary name. */
  readonly home?: string | undefined;
  /** How long a `complete` function may take, in milliseconds. Default: 2000. */
  readonly timeout?: number | undefined;
}

function callFunction(
  find: CompleteFunction,
  word: string,
  words: readonly string[],
  timeout = 2000,
): Eventual<Candidate[]> {
  const controller = new AbortController();
  const found = find(word, { words, opts: {}, signal: controller.signal });
  if (!('then' in found)) return toCandidates(found);
  let timer: NodeJS.Timeout | undefined;
  const tooLate = new Promise<[]>((giveUp) => {
    timer = setTimeout(() => {
      giveUp([]);
      controller.abort();
    }, timeout);
  });
  return Promise.race([found, tooLate])
    .then(toCandidates)
    .finally(() => clearTimeout(timer));
}

function isFolder(path: string): boolean {
  try {
    return process.getBuiltinModule('node:fs').statSync(path).isDirectory();
  } catch {
    return false;
  }
}

function listFiles(
  word: string,
  { kind, extensions }: ValueSource,
  { cwd = '.', home }: Lookup,
): Candidate[] {
  const { readdirSync } = process.getBuiltinModule('node:fs');
  const { join, resolve } = process.getBuiltinModule('node:path');
  const lastSeparator = Math.max(
    word.lastIndexOf('/'),
    process.platform === 'win32' ? word.lastIndexOf('\\') : -1,
  );
  const folder = word.slice(0, lastSeparator + 1);
  const start = word.slice(folder.length);
  const real = home && folder.startsWith('~/') ? join(home, folder.slice(2)) : resolve(cwd, folder);
  const isWanted = (name: string) =>
    kind === 'file' && (extensions?.some((ending) => name.endsWith(ending)) ?? true);
  const paths: string[] = start === '..' ? [`${word}/`] : [];
  for (const name of readdirSync(real).sort()) {
    if (!name.startsWith(start) || (start === '' && name.startsWith('.'))) continue;
    if (isFolder(join(real, name))) paths.push(`${folder}${name}/`);
    else if (isWanted(name)) paths.push(folder + name);
  }
  return toCandidates(paths);
}

/**
 * The files and folders that start with `word`, for a function that offers them beside its own names:
 * `complete: (word) => [...names, ...fileCandidates(word)]`.
 */
export function fileCandidates(
  word: string,
  settings: {
    /** `'directory'` gives only folders. */
    readonly completionType?: 'file' | 'directory' | undefined;
    /** The only endings of the files to offer, such as `'.yaml'`. */
    readonly extensions?: readonly string[] | undefined;
  } = {},
): Candidate[] {
  const { completionType = 'file', extensions = [] } = settings;
  try {
    const home = process.getBuiltinModule('node:os').homedir();
    return listFiles(word, valueSource({ completionType, extensions }), { home });
  } catch {
    // The word need not be the start of a path.
    return [];
  }
}

function lookUp(
  source: ValueSource,
  word: string,
  words: readonly string[],
  lookup: Lookup,
): Eventual<readonly Candidate[]> {
  switch (source.kind) {
    case 'list':
      return source.candidates;
    case 'callback':
      return source.find ? callFunction(source.find, word, words, lookup.timeout) : [];
    case 'none':
      return [];
    default:
      return listFiles(word, source, lookup);
  }
}

/** A source that fails gives no candidates, because completion must not print errors. */
function tryLookUp(...request: Parameters<typeof lookUp>): Eventual<readonly Candidate[]> {
  try {
    const found = lookUp(...request);
    return found instanceof Promise ? found.catch(() => []) : found;
  } catch {
    return [];
  }
}

function candidatesOf(
  spec: ValueSpec,
  text: string,
  words: readonly string[],
  lookup: Lookup,
): Eventual<Candidate[]> {
  const source = valueSource(spec);
  const item = source.delimiter ? (text.split(source.delimiter).at(-1) as string) : text;
  const head = text.slice(0, text.length - item.length);
  return after(tryLookUp(source, item, words, lookup), (candidates) =>
    candidates
      .filter(({ value }) => value.startsWith(item))
      .map((candidate) => ({ ...candidate, value: head + candidate.value })),
  );
}

/** The values that can stand in `word`, less the place's prefix. */
export function valueCandidates(
  { values, prefix }: Place,
  word: string,
  words: readonly string[],
  lookup: Lookup,
): Eventual<Candidate[]> {
  const lists = values.map((spec) => candidatesOf(spec, word.slice(prefix.length), words, lookup));
  return after(all(lists), (found) => toCandidates(found.flat()));
}

/** All the whole words that can stand in place of `word`. */
export function wordCandidates(
  place: Place,
  word: string,
  words: readonly string[],
  lookup: Lookup,
): Eventual<Candidate[]> {
  return after(valueCandidates(place, word, words, lookup), (values) => [
    ...place.names.filter((name) => name.value.startsWith(word)),
    ...values.map((candidate) => ({ ...candidate, value: place.prefix + candidate.value })),
  ]);
}

/** The sources of a word that can only be a file's name, which a shell completes better than we do. */
export function fileSources(
  { names, values, prefix }: Place,
  word: string,
): ValueSource[] | undefined {
  const sources = values.map(valueSource);
  const isPath = sources.every(
    ({ kind, delimiter }) => (kind === 'file' || kind === 'directory') && !delimiter,
  );
  const hasName = names.some(({ value }) => value.startsWith(word));
  return sources.length > 0 && isPath && prefix === '' && !hasName ? sources : undefined;
}

export function isAnyFile({ kind, extensions }: ValueSource): boolean {
  return kind === 'file' && !extensions;
}
