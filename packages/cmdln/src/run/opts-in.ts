// `optsIn()` and `originOf()`, which go back from an `opts` object to the parse that made it.

import {
  type BaseParser,
  isAdded,
  keyOfSpec,
  type OptionEntry,
  type OptionSpec,
  orderOf,
  type ParseInput,
  type ParseInternals,
  plainValues,
  sourceOf,
} from '@cmdstack/options/internal';
import { checkSettings } from '../model/check-settings.js';
import { GLOBALS_SCOPE, type KeyInFile, PARSE } from '../model/config-source.js';
import { isOption } from '../model/options.js';
import type { CommandRecord, Scope } from '../model/records.js';
import { rootOf, scopePath } from '../model/scope.js';
import { loadConfig } from './load-config.js';
import { parserAt, parseWords } from './parse-words.js';

/** What `parseWords()` leaves on its result. */
interface Parse {
  readonly scope: Scope;
  readonly parser: BaseParser;
  readonly argv: readonly string[];
  readonly notes: ParseInternals;
}

export function parseOf(opts: object | undefined): Parse | undefined {
  return Reflect.get(orderOf(Object(opts)) ?? {}, PARSE);
}

function specsOf({ options }: BaseParser): OptionSpec[] {
  return (options as readonly OptionEntry[]).filter(isOption);
}

/** The objects that `opts` stands for: itself, or for `globals` those of the tools, from the top. */
function partsOf(caller: string, opts: object): object[] {
  if (parseOf(opts)) return [opts];
  if (GLOBALS_SCOPE in Object(opts))
    return scopePath(Reflect.get(opts, GLOBALS_SCOPE)).flatMap((scope) => scope.opts ?? []);
  throw new TypeError(`${caller}() takes the opts that a tool gave, and not a copy`);
}

/** A scope as it would be if its project file were searched for from another folder. */
interface Moved {
  readonly scope: Scope;
  /** The part of its config that is for the tool's own options. */
  readonly input: ParseInput;
}

/** A formatter asks for each of its files, and most of those share a folder. */
const movedScopes = new WeakMap<Scope, Map<string, Promise<Moved>>>();

async function move(original: Scope, folder: string): Promise<Moved> {
  const parent = original.parent && (await movedTo(original.parent, folder)).scope;
  const scope: Scope = { ...original, parent, config: undefined };
  const parser = parserAt(scope, undefined, scope.tool.parser());
  const { optionWords = [] } = scope;
  const input = await loadConfig(scope, parser, optionWords, undefined, folder);
  // A wrong key of the tool's is an error for its commands too.
  scope.opts = parseWords(scope, parser, optionWords, { ...input, partial: true }).opts;
  return { scope, input };
}

function movedTo(scope: Scope, folder: string): Promise<Moved> {
  const byFolder = movedScopes.get(scope) ?? new Map<string, Promise<Moved>>();
  const moved = byFolder.get(folder) ?? move(scope, folder);
  movedScopes.set(scope, byFolder.set(folder, moved));
  return moved;
}

/** The config for a parse, which was that of a tool, of its command, or else of a resource. */
async function configIn(parse: Parse, folder: string): Promise<ParseInput> {
  const { scope, parser } = parse;
  const moved = await movedTo(scope, folder);
  if (parseOf(scope.opts) === parse) return moved.input;
  if (!scopePath(moved.scope).some(({ config }) => config)) return {};
  const { commandConfig, resourceConfig } = await import('../config/sections.js');
  const line = typeof scope.next === 'object' ? scope.next : undefined;
  if (parseOf(line?.opts) !== parse) return resourceConfig(rootOf(moved.scope), specsOf(parser));
  const record = scope.tool.commands.get(scope.command as string) as CommandRecord;
  return commandConfig(moved.scope, record.loaded ?? record);
}

async function parseIn(parse: Parse, folder: string) {
  const { scope, parser, argv, notes } = parse;
  const config = await configIn(
    parse,
    process.getBuiltinModule('node:path').resolve(scope.run.cwd ?? '', folder),
  );
  return parseWords(scope, parser, argv, config, notes.given).opts;
}

/**
 * The options that a command would have if the project file were searched for from `folder`. Words and
 * variables still win, and `projectKeys` holds. A run reads each file once.
 *
 * @param opts The `opts` of a command, a tool or a resource, or a command's `globals`.
 * @throws the error that a run in that folder would give, if its config is wrong.
 */
export async function optsIn<Opts extends object>(opts: Opts, folder: string): Promise<Opts> {
  checkSettings('optsIn', { folder: folder ?? false }, { folder: 'a string' });
  const parts = partsOf('optsIn', opts);
  const parse = parseOf(opts);
  if (parse) {
    const again = await parseIn(parse, folder);
    const added = specsOf(parse.parser).filter(isAdded).map(keyOfSpec);
    return (Object.hasOwn(opts, '_order') ? again : plainValues(again, added)) as Opts;
  }

  let above: Scope | undefined;
  const levels = await Promise.all(parts.map((part) => parseIn(parseOf(part) as Parse, folder)));
  levels.forEach((level, at) => {
    above = { ...(parseOf(parts[at]) as Parse).scope, parent: above, opts: level };
  });
  // What no tool above has given is a default from the command's own `globals`.
  const isDeclaredOnly = ([key]: [string, unknown]) =>
    !parts.some((part) => Object.hasOwn(part, key));
  const globals = Object.fromEntries([
    ...Object.entries(opts).filter(isDeclaredOnly),
    ...levels.flatMap((level) => Object.entries(plainValues(level))),
  ]);
  const order = levels.toReversed().flatMap((level) => level._order);
  return Object.defineProperties(globals, {
    _order: { value: order },
    [GLOBALS_SCOPE]: { value: above },
  }) as Opts;
}

/**
 * The name of the variable, or the absolute path of the file, that gave the value of `opts[key]`. It is
 * `undefined` for any other source. A nested key is written with dots, as `'coverage.dir'`.
 */
export function originOf<Opts extends object>(
  opts: Opts,
  key: (keyof Opts & string) | `${keyof Opts & string}.${string}`,
): string | undefined {
  const sourceIn = (part: object) => sourceOf(part as Opts, key);
  const part = partsOf('originOf', opts).findLast(sourceIn);
  if (!part) return undefined;
  const { labels, fileOf } = (parseOf(part) as Parse).notes;
  const label = labels?.get(key) as string;
  if (sourceIn(part) !== 'config') return sourceIn(part) === 'env' ? label : undefined;
  const file: KeyInFile | undefined = fileOf?.(label);
  return file?.path ?? file?.name;
}
