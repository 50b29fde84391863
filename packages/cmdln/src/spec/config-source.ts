// What config that comes from files tells the engine, beside its values.
import type { Config } from './tool-settings.js';

/** On the values: gives the file that holds a key such as `db.limit`. It survives their copying. */
export const FILE_OF: unique symbol = Symbol.for('cmdstack.fileOf');

export type SourcedConfig = Config & { readonly [FILE_OF]?: (key: string) => string | undefined };

/** On the function that loads them, as its `internal`. */
export interface ConfigSource {
  /** Where it looks, as help says it. */
  places(): string[];
  /** The name of the tool's option that gives a file in place of those. */
  readonly option: string | undefined;
}

export function isSection(value: unknown): value is Config {
  const isObject = typeof value === 'object' && value !== null;
  return isObject && !Array.isArray(value) && !(value instanceof Date);
}
