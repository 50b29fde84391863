import { readdir, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Candidate, CompleteFunction, ValueSpec } from './spec.js';
import { toCandidates, valueSource } from './value-source.js';

export interface Lookup {
  /** The folder that file names are relative to. Default: the process's. */
  readonly cwd?: string | undefined;
  /** The folder that a leading `~/` stands for. Without it, `~` is an ordinary name. */
  readonly home?: string | undefined;
  /** How long a `complete` function may take, in milliseconds. Default: 2000. */
  readonly timeout?: number | undefined;
}

async function callFunction(
  find: CompleteFunction,
  word: string,
  words: readonly string[],
  timeout = 2000,
): Promise<Candidate[]> {
  const controller = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const tooLate = new Promise<[]>((giveUp) => {
    timer = setTimeout(() => {
      giveUp([]);
      controller.abort();
    }, timeout);
  });
  try {
    return toCandidates(
      await Promise.race([find(word, { words, opts: {}, signal: controller.signal }), tooLate]),
    );
  } finally {
    clearTimeout(timer);
  }
}

async function listFiles(word: string, onlyDirectories: boolean, cwd = '.'): Promise<Candidate[]> {
  const folder = word.slice(0, word.lastIndexOf('/') + 1);
  const start = word.slice(folder.length);
  const paths: string[] = [];
  for (const name of (await readdir(resolve(cwd, folder))).sort()) {
    if (!name.startsWith(start) || (start === '' && name.startsWith('.'))) continue;
    const stats = await stat(resolve(cwd, folder, name)).catch(() => undefined);
    if (stats?.isDirectory()) paths.push(`${folder}${name}/`);
    else if (!onlyDirectories) paths.push(folder + name);
  }
  return toCandidates(paths);
}

async function lookUp(spec: ValueSpec, word: string, words: readonly string[], lookup: Lookup) {
  const source = valueSource(spec);
  switch (source.kind) {
    case 'list':
      return source.candidates;
    case 'callback':
      return source.find ? callFunction(source.find, word, words, lookup.timeout) : [];
    case 'none':
      return [];
    default:
      return listFiles(word, source.kind === 'directory', lookup.cwd);
  }
}

/** The candidates that start with `word`. A source that fails has none: Tab is no time for errors. */
export async function valueCandidates(
  spec: ValueSpec | undefined,
  word: string,
  words: readonly string[],
  lookup: Lookup,
): Promise<Candidate[]> {
  const candidates = spec ? await lookUp(spec, word, words, lookup).catch(() => []) : [];
  return candidates.filter(({ value }) => value.startsWith(word));
}
