// Turns a config file's text into values, by our reader of JSON or by a parser that we were handed.

import { quoted } from '@cmdstack/options/internal';
import type { ConfigReader } from '../model/config-source.js';
import { replaceMethod } from '../process/replace-method.js';
import { parseJson } from './parse-json.js';
import { Spellings } from './spellings.js';

export type Parsers = Readonly<Record<string, (text: string) => unknown>>;

export interface Document {
  readonly values: unknown;
  /** The value of a key such as `['db', 'tag']`, for a text option. */
  asWritten(path: readonly string[], value: unknown): unknown;
  /** Whether a key is `null` only because nothing stands after it, as YAML has it for a section of comments. */
  isBlank(name: string): boolean;
}

/**
 * A parser's error message, with its line number. With `mayHaveSecrets`, `instead` replaces the
 * message, which may quote the file.
 */
function reasonOf(thrown: unknown, mayHaveSecrets: boolean, instead: string): string {
  const {
    message = String(thrown),
    line,
    mark,
  } = Object(thrown) as { message?: string; line?: unknown; mark?: { line: number } };
  const first = (message.split('\n', 1)[0] as string).replace(/:$/, '');
  const told = typeof line === 'number' ? line : undefined;
  const at =
    told ??
    (mayHaveSecrets ? (mark ? mark.line + 1 : /\bline (\d+)/.exec(message)?.[1]) : undefined);
  return (at === undefined ? '' : `line ${at}: `) + (mayHaveSecrets ? instead : first);
}

function foreignDocument(text: string, values: unknown, reader: ConfigReader): Document {
  let spellings: Spellings | undefined;
  function asWritten(path: readonly string[], value: unknown): unknown {
    if (Array.isArray(value)) return value.map((item) => asWritten(path, item));
    if (typeof value !== 'number' && !(value instanceof Date)) return value;
    spellings ??= new Spellings(text);
    const name = path.at(-1)?.split('.').at(-1) as string;
    const key = quoted(path.join('.'));
    if (typeof value === 'number') {
      if (spellings.mayDiffer(name, value))
        reader.warn(`${key} was read as a number, which may have changed it; put it in quotes`);
      return value;
    }
    const written = spellings.ofDate(name, value);
    if (written !== undefined) return written;
    throw new Error(`${key} was read as a date, which has changed it; put it in quotes`);
  }
  return {
    values,
    asWritten,
    isBlank: (name) =>
      text.split('\n').some((line) => /^\s*["']?(.*?)["']?:\s*(?:#.*)?$/.exec(line)?.[1] === name),
  };
}

function jsonDocument(text: string, reader: ConfigReader): Document {
  const onRepeatedKey = (key: string) =>
    reader.warn(`${quoted(key)} is given twice, and the last counts`);
  let written: unknown;
  return {
    values: parseJson(text, { onRepeatedKey }),
    asWritten(path) {
      written ??= parseJson(text, { numbersAsText: true });
      return path.reduce((holder, name) => Reflect.get(holder as object, name), written);
    },
    isBlank: () => false,
  };
}

async function parseWith(
  parse: Parsers[string],
  text: string,
  format: string,
  reader: ConfigReader,
) {
  const mayHaveSecrets = reader.hasSecrets();
  // Parsers warn through the process, and quote the line.
  const restore = replaceMethod(process, 'emitWarning', (original, args) =>
    mayHaveSecrets
      ? reader.warn(reasonOf(args[0], true, `the ${format} parser has a warning`))
      : original(...args),
  );
  try {
    return await parse(text);
  } catch (error) {
    throw new Error(reasonOf(error, mayHaveSecrets, `not valid ${format}`));
  } finally {
    restore();
  }
}

/** The program's parser for a file, with the ending that it is listed under. */
export function parserFor(file: string, parsers: Parsers) {
  const lowered = file.toLowerCase();
  return Object.entries(parsers).find(([ending]) => lowered.endsWith(ending.toLowerCase()));
}

export async function parseText(
  file: string,
  text: string,
  parsers: Parsers,
  reader: ConfigReader,
): Promise<Document> {
  const [ending, parse] = parserFor(file, parsers) ?? [];
  if (ending && parse) {
    const values = await parseWith(parse, text, ending.slice(1).toUpperCase(), reader);
    return foreignDocument(text, values, reader);
  }
  try {
    return jsonDocument(text, reader);
  } catch (error) {
    // A file of any other name is tried as JSON, which is why the extension is blamed only now.
    const extension = process.getBuiltinModule('node:path').extname(file).toLowerCase();
    if (['', '.json', '.jsonc'].includes(extension)) throw new Error(reasonOf(error, false, ''));
    const known = [...new Set(['.json', ...Object.keys(parsers)])].join(', ');
    throw new Error(
      `the extension ${quoted(extension)} is not one of ${known}, and the file is not JSON either`,
    );
  }
}
