// A state file's value to and from its text. Format 1 is plain JSON, with nothing of ours around it.
// The file may hold a token, so no message quotes it, or has a cause that does.

import type { StandardSchema } from '@cmdstack/options/internal';
import { CliError } from '../model/errors.js';
import { decodeFile } from '../process/encoding.js';
import { systemReason } from '../process/system.js';

const LIMIT = 10 * 2 ** 20;

export interface Shape {
  readonly default?: unknown;
  readonly schema?: StandardSchema | undefined;
}

/** What the schema makes of some data. A key of the default is the program's word, so it may be named. */
async function validate(shape: Shape, data: unknown): Promise<{ value: unknown } | string> {
  if (!shape.schema) return { value: data };
  const problem = 'does not have the expected shape';
  try {
    const { value, issues } = await shape.schema['~standard'].validate(data);
    if (!issues) return { value };
    const step = issues[0]?.path?.[0];
    const key = String(typeof step === 'object' ? step.key : step);
    return Object.hasOwn(Object(shape.default), key) ? `${problem} at "${key}"` : problem;
  } catch {
    return problem;
  }
}

function unreadable(path: string, problem: string): CliError {
  return new CliError(`${path}: ${problem}`, {
    code: 'State',
    hint: 'The file was left as it is. Mend it, or remove it to start afresh.',
  });
}

function textAt(path: string): string | undefined {
  const { readFileSync, statSync } = process.getBuiltinModule('node:fs');
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (!stats.isFile()) throw new Error('it is not a regular file');
    if (stats.size > LIMIT) throw new Error('the file is larger than the limit of 10 MiB');
    return decodeFile(readFileSync(path));
  } catch (error) {
    throw unreadable(path, systemReason(error as Error));
  }
}

export async function readValue(path: string, shape: Shape): Promise<unknown> {
  const text = textAt(path);
  if (text === undefined) return structuredClone(shape.default);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    throw unreadable(path, 'the file is not valid JSON');
  }
  const result = await validate(shape, data);
  if (typeof result === 'string') throw unreadable(path, `the file ${result}`);
  return result.value;
}

/** The name of a value that JSON would turn into `{}` or `null`. */
function lostInJson(value: unknown): string | undefined {
  if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
  const lost = [Map, Set, Promise].find((kind) => value instanceof kind);
  return lost && `a ${lost.name}`;
}

/** The text to store. It throws for a value that could not be read back. */
export async function textFor(path: string, shape: Shape, value: unknown): Promise<string> {
  const refusal = (problem: string) => `${path} was not written: the new value ${problem}`;
  const json: string | undefined = JSON.stringify(
    value,
    (_key, each) => {
      const lost = lostInJson(each);
      if (lost) throw new TypeError(refusal(`holds ${lost}, which JSON cannot`));
      return each;
    },
    2,
  );
  if (json === undefined) throw new TypeError(refusal('is missing; return it from the function'));
  const text = `${json}\n`;
  if (Buffer.byteLength(text) > LIMIT)
    throw new CliError(refusal('is larger than the limit of 10 MiB'), { code: 'State' });
  const result = await validate(shape, JSON.parse(text));
  if (typeof result === 'string') throw new CliError(refusal(result), { code: 'State' });
  return text;
}
