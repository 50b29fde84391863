// Turns a config file's text into values, by our reader of JSON or by a parser that we were handed.

import { quoted } from '@cmdstack/options/internal';
import { replaceMethod } from '../process/replace-method.js';
import type { ConfigReader } from '../spec/config-source.js';
import { type JsonNotes, parseJson } from './parse-json.js';

export type Parsers = Readonly<Record<string, (text: string) => unknown>>;

export interface Document {
  readonly values: unknown;
  /** Whether the text has these numbers or dates, which stand under `key`, as they print. */
  spells(key: string, values: readonly (number | Date)[]): boolean;
}

/** What a parser says, with its line if it gives one. It may quote the file, which may hold a secret. */
function reasonOf(thrown: unknown, isWary: boolean, instead: string): string {
  const {
    message = String(thrown),
    line,
    mark,
  } = Object(thrown) as { message?: string; line?: unknown; mark?: { line: number } };
  const first = (message.split('\n', 1)[0] as string).replace(/:$/, '');
  const told = typeof line === 'number' ? line : undefined;
  const at =
    told ?? (isWary ? (mark ? mark.line + 1 : /\bline (\d+)/.exec(message)?.[1]) : undefined);
  return (at === undefined ? '' : `line ${at}: `) + (isWary ? instead : first);
}

/**
 * A handed parser does not say how a number was written. It has changed if it stands in the text only in
 * another spelling, or if a line with its key has it in one.
 */
function spelledIn(text: string): Document['spells'] {
  let words: Set<string> | undefined;
  const wordsOf = (part: string) => part.match(/[-+]?[\w.]+(?:[-+:][\w.]+)*/g) ?? [];
  return (key, values) => {
    words ??= new Set(text.split(/: |=/).flatMap(wordsOf));
    const name = key.slice(key.lastIndexOf('.') + 1);
    const lines = text.split('\n').filter((line) => line.includes(name));
    const beside = lines.flatMap((line) => wordsOf(line.replace(/\s#.*|"[^"]*"|'[^']*'/g, ' ')));
    return values.every((value) => {
      const printed = value instanceof Date ? String(value.toJSON()) : String(value);
      const isOther = (word: string) => Number(word.replaceAll('_', '')) === value;
      return beside.includes(printed) || (words?.has(printed) && !beside.some(isOther));
    });
  };
}

async function parseWith(
  parse: Parsers[string],
  text: string,
  format: string,
  reader: ConfigReader,
) {
  const isWary = reader.hasSecrets();
  // Parsers warn through the process, and quote the line.
  const restore = replaceMethod(process, 'emitWarning', (original, args) =>
    isWary
      ? reader.warn(reasonOf(args[0], true, `the ${format} parser has a warning`))
      : original(...args),
  );
  try {
    return await parse(text);
  } catch (error) {
    throw new Error(reasonOf(error, isWary, `not valid ${format}`));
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
    return {
      values: await parseWith(parse, text, ending.slice(1).toUpperCase(), reader),
      spells: spelledIn(text),
    };
  }
  const notes: JsonNotes = { repeated: [], respelled: [] };
  try {
    const values = parseJson(text, notes);
    for (const key of notes.repeated)
      reader.warn(`${quoted(key)} is given twice, and the last counts`);
    const isUnder = (key: string) =>
      notes.respelled.some((path) => `${path}.`.startsWith(`${key}.`));
    return { values, spells: (key) => !isUnder(key) };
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
