// What a `complete` function gets of the line: the options so far, and a way to open resources.
import type { CompleteFunction } from '@cmdstack/completion';
import { BaseParser, type ParseInput, plainValues } from '@cmdstack/options/internal';
import { commandConfig, resourceConfig } from '../config/sections.js';
import { configSource } from '../help/template.js';
import { LINE_LEVELS } from '../model/config-source.js';
import { ownerOf } from '../model/options.js';
import type { Parsed, Scope } from '../model/records.js';
import { type ResourceRecord, resourceOf } from '../model/resource.js';
import { Run } from '../model/run.js';
import { rootOf, scopePath } from '../model/scope.js';
import { loadConfig } from '../run/load-config.js';
import { resourceParser } from '../run/on-demand.js';
import { parseWords } from '../run/parse-words.js';
import { wordsFor } from '../run/read-resource.js';
import { Opener } from '../run/resources.js';
import { followWords, type Level } from './follow-words.js';

type Context = Parameters<CompleteFunction>[1];

const NOWHERE = { write: () => true } as unknown as NodeJS.WritableStream;

/** Without the user's config, a token could go to the default server. A project file must not cause that. */
function distrustsProjects(scope: Scope): boolean {
  return scopePath(scope).some((each) => configSource(each)?.describe?.().projectKeys);
}

function tryParse(scope: Scope, parser: BaseParser, words: readonly string[], input: ParseInput) {
  try {
    return parseWords(scope, parser, words, { ...input, partial: true });
  } catch {
    return undefined;
  }
}

/** Leaves out an option with a wrong value, and the one whose value is being completed. */
function validWords(scope: Scope, parser: BaseParser, uses: Level['uses']): string[] {
  return uses.filter((use) => tryParse(scope, parser, use, { env: {} })).flat();
}

/** Completion must not fail, so a wrong word, variable or config value is skipped. */
function parseLeniently(scope: Scope, parser: BaseParser, uses: Level['uses'], config: ParseInput) {
  const words = validWords(scope, parser, uses);
  if (distrustsProjects(scope))
    return parseWords(scope, parser, words, { ...config, partial: true });
  const attempt = (input: ParseInput) => tryParse(scope, parser, words, input);
  return attempt(config) ?? attempt({}) ?? attempt({ env: {} });
}

async function readLevel({ scope, record, options, uses }: Level): Promise<Parsed | undefined> {
  const parser = new BaseParser({ options, strict: true });
  const configOf = async () =>
    record
      ? commandConfig(scope, record)
      : loadConfig(scope, parser, validWords(scope, parser, uses));
  const config = distrustsProjects(scope) ? configOf() : configOf().catch(() => ({}));
  const parsed = parseLeniently(scope, parser, uses, await config);
  if (!record) scope.opts = parsed?.opts;
  return parsed;
}

/** Calls `find` with the options of the command that the words lead to, over those of the tools above it. */
export async function withLineSoFar<Result>(
  scope: Scope,
  { words, signal }: Context,
  find: (more: Pick<Context, 'opts'> & { open(resource: object): Promise<unknown> }) => Result,
): Promise<Awaited<Result>> {
  const { tool, optionWords = [], run: outer } = rootOf(scope);
  const settings = { env: outer.env, stdout: NOWHERE, stderr: NOWHERE, signal };
  // The caller handles signals and uncaught errors.
  const run = new Run(settings, {
    session: outer.host.session,
    cwd: outer.cwd,
    catchUncaught: () => () => {},
  });
  run.follow(signal);
  const root: Scope = { run, tool };
  const levels = await followWords(root, [...optionWords, ...words]);
  const read: Parsed[] = [];
  for (const level of levels) {
    const parsed = await readLevel(level);
    if (parsed) read.push(parsed);
  }
  const uses = read.flatMap(({ forwarded = [] }) => forwarded);

  const inputFor = ({ options }: ResourceRecord) => resourceConfig(root, options);
  const resources = new Set(
    levels.flatMap(({ options }) => options.flatMap((each) => ownerOf(each)?.resource ?? [])),
  );
  const shared = ([...resources] as ResourceRecord[]).map((each) =>
    parseLeniently(root, resourceParser(root, each), [wordsFor(each, uses)], inputFor(each)),
  );
  const opts = Object.fromEntries(
    [...shared, ...read].flatMap((each) => Object.entries(plainValues(each?.opts ?? {}))),
  );

  const opener = new Opener(root, run.cleanup, false);
  const optsOf = (each: ResourceRecord) =>
    plainValues(
      parseWords(root, resourceParser(root, each), wordsFor(each, uses), inputFor(each)).opts,
    );
  const open = async (resource: object) =>
    Reflect.get(await opener.open({ it: resourceOf(resource, 'what is opened') }, optsOf), 'it');
  try {
    return await find({ opts, open, ...{ [LINE_LEVELS]: levels } });
  } finally {
    await run.cleanup.unwind(false);
    run.release();
  }
}
