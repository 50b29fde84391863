// The work of `config get`, `config set` and `config unset`.

import { formOf, isSection, quoted, typeOf, visible } from '@cmdstack/options/internal';
import { editFile } from '../config/edit-file.js';
import { nested } from '../config/edit-json.js';
import { withKey, withoutKey } from '../config/edit-key.js';
import type { FileSearch } from '../config/file-search.js';
import { findKeys, type Key, keysOf, nameOf, unknownKey } from '../config/keys.js';
import { allowedValues } from '../config/project-keys.js';
import { type FoundFile, refusal } from '../config/read-file.js';
import { LIMIT } from '../config/read-text.js';
import { commandFor, spelled } from '../config/sections.js';
import { storedValue } from '../config/stored-value.js';
import { toolOf } from '../model/commands.js';
import type { Config } from '../model/config-source.js';
import type { RunContext } from '../model/context.js';
import { CliError, UsageError } from '../model/errors.js';
import type { Scope } from '../model/records.js';
import { Run, runOf } from '../model/run.js';
import { scopePath } from '../model/scope.js';
import { toJson } from '../output/json.js';
import { decodeFile } from '../process/encoding.js';
import { parseWords } from './parse-words.js';
import { readSetting, scopesOf, toolParser } from './read-setting.js';

type Context = RunContext & { readonly root: object };

/** A run reads each file once, so each look at the config has a run of its own. */
function freshScope({ root, env, stderr, signal }: Context): Scope {
  return { run: new Run({ env, stderr }, { cwd: runOf(signal)?.cwd }), tool: toolOf(root) };
}

function searchOf({ tool }: Scope): FileSearch | undefined {
  const { config } = tool.definition;
  return typeof config === 'function'
    ? (config.internal?.search as FileSearch | undefined)
    : undefined;
}

/** The file to write, and the tool that reads it. A nested tool may have files of its own. */
function targetFor(context: Context, sections: Key['sections'], isProject: boolean) {
  const root = freshScope(context);
  const scope = scopesOf(root, { sections }).findLast(searchOf) ?? root;
  const words = scope === root ? context.rootOptionWords : [];
  const { opts } = parseWords(scope, toolParser(scope), words, { partial: true });
  const { run } = scope;
  const reader = {
    run,
    hasSecrets: () => true,
    warn: (text: string) => run.warn(`warning: ${text}\n`),
  };
  const search = searchOf(scope);
  const found = search?.target(opts, run.env, reader, isProject);
  if (search && found) {
    const above = scopePath(scope).flatMap(({ key }) => key ?? []);
    return { ...found, parsers: search.parsers, tool: scope.tool, depth: above.length };
  }
  const problem = isProject
    ? 'this tool reads no project file'
    : 'there is no config file of yours to write';
  const hint = search?.flag && !isProject ? `Name one with ${search.flag}.` : undefined;
  throw new CliError(problem, { code: 'Config', hint });
}

async function requireKeys({ root }: Context, text: string) {
  const [key, ...others] = await findKeys(toolOf(root), text);
  if (!key) throw unknownKey(toolOf(root), text);
  return {
    key,
    others,
    isSecret: [key, ...others].some(({ specs }) => specs.some(({ secret }) => secret)),
  };
}

function warn({ signal }: Context, text: string): void {
  runOf(signal)?.warn(`warning: ${visible(text)}\n`);
}

/** A value as the lines that a script can read. They are the words that `config set` takes. */
function linesOf({ spec }: Key, value: unknown): string[] {
  const items =
    Array.isArray(value) && (typeOf(spec)?.array || !formOf(spec)?.isJson) ? value : [value];
  if (formOf(spec)?.isJson) return items.map((item) => toJson(item, []));
  if (typeOf(spec)?.kind === 'map' && isSection(value))
    return Object.entries(value).map(([name, item]) => `${name}=${item}`);
  return items.flat().map((item) => {
    if (item instanceof Date) return item.toJSON();
    return isSection(item) && item.toString === Object.prototype.toString
      ? toJson(item, [])
      : String(item);
  });
}

export async function getSetting(context: Context, text: string) {
  const { key, isSecret } = await requireKeys(context, text);
  if (isSecret)
    throw new CliError(`"${key.name}" is a secret, and is never printed`, { code: 'Config' });
  const read = await readSetting(freshScope(context), context.rootOptionWords, key);
  const value = key.isNegated ? read.value === false : read.value;
  const lines = value === undefined ? undefined : linesOf(key, value);
  // A stranger's project file must not act on the terminal.
  return {
    lines: context.stdout.isTTY ? lines?.map((line) => visible(line)) : lines,
    toJSON: () => value ?? null,
  };
}

async function askForSecret(
  { interactive, ask, stdin, signal }: Context,
  { name, spec }: Key,
): Promise<string> {
  // In a shell's script, stdin holds the next commands.
  const isShared = runOf(signal)?.host.isSharedStdin?.(stdin);
  let answer = '';
  if (interactive) {
    answer = await ask(spec.prompt ?? name, { secret: true });
  } else if (!stdin.isTTY && !isShared) {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of stdin) {
      chunks.push(Buffer.from(chunk));
      size += chunk.length;
      if (size > LIMIT) throw new UsageError('the value is larger than the limit of 10 MiB');
    }
    try {
      answer = decodeFile(Buffer.concat(chunks)).replace(/\r?\n$/, '');
    } catch {
      throw new UsageError('the value on stdin is not valid UTF-8');
    }
  }
  if (answer === '')
    throw new UsageError(`"${name}" needs a value; type it when asked, or pipe it to stdin`);
  return answer;
}

/** Says so if the value that was just stored is not the one in effect. */
async function warnIfOverridden(context: Context, key: Key, written: FoundFile): Promise<void> {
  try {
    const { variable, file } = await readSetting(freshScope(context), context.rootOptionWords, key);
    if (file?.path === written.file) return;
    const rival = variable ?? file?.name;
    warn(
      context,
      `"${key.name}" is stored in ${written.name}, but ${rival ? `${rival} overrides it` : 'is not in effect'}`,
    );
  } catch (error) {
    warn(
      context,
      `"${key.name}" is stored, but the config has a fault: ${(error as Error).message}`,
    );
  }
}

export async function setSetting(
  context: Context,
  text: string,
  given: readonly string[],
  isProject: boolean,
) {
  const run = runOf(context.signal) as Run;
  const { key, others, isSecret } = await requireKeys(context, text);
  if (key.isOld) warn(context, `${quoted(text)} is deprecated: use "${key.name}"`);
  const target = targetFor(context, key.sections, isProject);
  const { limits, tool } = target;
  const inFile = { ...key, sections: key.sections.slice(target.depth) };
  const name = nameOf(key.spec);
  if (limits) {
    const path = [...inFile.sections.map((record) => record.name), name];
    const refuse = () => {
      throw refusal(target, path.join('.'), false);
    };
    await allowedValues(nested(path, true) as Config, {
      keys: limits.keys,
      tool,
      isBlank: () => false,
      refuse,
    });
  }
  const edit = editFile(target, context);

  const words = isSecret && given.length === 0 ? [await askForSecret(context, key)] : given;
  if (isSecret) run.secrets.push(words);
  const { dirname } = process.getBuiltinModule('node:path');
  const setting = { run, projectFolder: isProject ? dirname(target.file) : undefined };
  const [value] = [key, ...others].map((each) => storedValue(each, words, setting));
  const holder = inFile.sections.length === 0 ? tool : inFile.sections.at(-1)?.tool;
  const isCommand = commandFor(holder, name) !== undefined;
  await edit((old) => withKey(old, inFile, value, isCommand), isSecret);
  await warnIfOverridden(context, key, target);
}

function isStructure(spec: Key['spec']): boolean {
  return formOf(spec)?.isJson === true || typeOf(spec)?.kind === 'map';
}

/** It needs no valid config, and takes any key that the file has, so that it can mend a broken one. */
export async function unsetSetting(context: Context, text: string, isProject: boolean) {
  const tool = toolOf(context.root);
  const keys = await findKeys(tool, text).catch(() => []);
  const target = targetFor(context, keys[0]?.sections ?? [], isProject);
  const inFile = keys.map((key) => ({ ...key, sections: key.sections.slice(target.depth) }));
  const known = keysOf(tool);
  const holds = (outer: string, inner: string) => spelled(inner).startsWith(`${spelled(outer)}.`);
  const place = {
    isKept: known.some(({ name }) => holds(text, name)),
    isInValue: !keys[0] && known.some(({ name, spec }) => holds(name, text) && isStructure(spec)),
  };
  if (await editFile(target, context)((old) => withoutKey(old, inFile, text, place))) return;
  if (!keys[0]) throw unknownKey(tool, text);
  warn(context, `"${keys[0].name}" is not set in ${target.name}`);
}
