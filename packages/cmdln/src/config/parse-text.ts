// Turns a config file's text into values, by our reader of JSON or by a parser that we were handed.

import { isSection, quoted } from '@cmdstack/options/internal';
import type { ConfigReader } from '../model/config-source.js';
import { replaceMethod } from '../process/replace-method.js';
import { parseJson } from './parse-json.js';

export type Parsers = Readonly<Record<string, (text: string) => unknown>>;

export interface Document {
  readonly values: unknown;
  /** The value of a key such as `db.tag`, for a text option. */
  asWritten(key: string, value: unknown): unknown;
  /** Whether a key is `null` only because nothing stands after it, as YAML has it for a section of comments. */
  isBlank(name: string): boolean;
}

/** The value at a path of keys that are joined by dots. A key may hold a dot itself. */
export function valueAt(values: unknown, path: string): unknown {
  if (!isSection(values)) return undefined;
  if (Object.hasOwn(values, path)) return values[path];
  return Object.entries(values)
    .filter(([key]) => path.startsWith(`${key}.`))
    .map(([key, value]) => valueAt(value, path.slice(key.length + 1)))
    .find((value) => value !== undefined);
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

const STRING_OR_COMMENT = /"[^"\n]*"(?! *[:=])|'[^'\n]*'(?! *[:=])|(?:^|\s)(?:#|\/\/).*/gm;
const WORD = /\d{4}-\d\d-\d\d[\w:.+-]*|[\w.+-]+/g;

/** For each word outside the strings and comments of a text, the words of each line that it stands on. */
function indexWords(text: string): Map<string, Set<string>[]> {
  const linesOf = new Map<string, Set<string>[]>();
  for (const line of text.replace(STRING_OR_COMMENT, ' ').split('\n')) {
    const words = new Set(line.match(WORD));
    for (const word of words) {
      if (!linesOf.get(word)?.push(words)) linesOf.set(word, [words]);
    }
  }
  return linesOf;
}

/**
 * Whether a number or a date may have been written in another way than it prints. A program's parser
 * does not say, so this looks at the words on the lines of the key, and then at all the others.
 */
function mayBeRespelled(
  linesOf: ReturnType<typeof indexWords>,
  name: string,
  value: number | Date,
): boolean {
  const printed = value instanceof Date ? String(value.toJSON()) : String(value);
  const lines = linesOf.get(name) ?? [];
  if (lines.some((words) => words.has(printed))) return false;
  const isOtherSpelling = (word: string) => Number(word.replaceAll('_', '')) === value;
  return !linesOf.has(printed) || lines.some((words) => [...words].some(isOtherSpelling));
}

function foreignDocument(text: string, values: unknown, reader: ConfigReader): Document {
  let words: ReturnType<typeof indexWords> | undefined;
  return {
    values,
    asWritten(key, value) {
      if (typeof value === 'string') return value;
      words ??= indexWords(text);
      const linesOf = words;
      const name = key.slice(key.lastIndexOf('.') + 1);
      const isDoubtful = [value]
        .flat(2)
        .some(
          (item) =>
            (typeof item === 'number' || item instanceof Date) &&
            mayBeRespelled(linesOf, name, item),
        );
      if (isDoubtful)
        reader.warn(
          `${quoted(key)} was read as a number or a date, which may have changed it; put it in quotes`,
        );
      return value;
    },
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
    asWritten(key, value) {
      if (typeof value === 'string') return value;
      written ??= parseJson(text, { numbersAsText: true });
      return valueAt(written, key);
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

export async function parseText(
  file: string,
  text: string,
  parsers: Parsers,
  reader: ConfigReader,
): Promise<Document> {
  const lowered = file.toLowerCase();
  const [ending, parse] =
    Object.entries(parsers).find(([each]) => lowered.endsWith(each.toLowerCase())) ?? [];
  if (ending && parse) {
    const values = await parseWith(parse, text, ending.slice(1).toUpperCase(), reader);
    return foreignDocument(text, values, reader);
  }
  try {
    return jsonDocument(text, reader);
  } catch (error) {
    // A file of any other name is tried as JSON, which is why the extension is blamed only now.
    const extension = process.getBuiltinModule('node:path').extname(lowered);
    if (['', '.json', '.jsonc'].includes(extension)) throw new Error(reasonOf(error, false, ''));
    const known = [...new Set(['.json', ...Object.keys(parsers)])].join(', ');
    throw new Error(
      `the extension ${quoted(extension)} is not one of ${known}, and the file is not JSON either`,
    );
  }
}
