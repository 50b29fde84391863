// `stateFile()`. Its work is in `state/`, which is loaded when a command opens the resource.

import { rejectUnknownFields, type StandardSchema } from '@cmdstack/options/internal';
import { checkSettings } from '../model/check-settings.js';
import type { Resource } from './context-types.js';
import { resource } from './resource.js';

/** The settings of `stateFile()`. */
export interface StateFileSettings<Value = unknown> {
  /** The tool's folder within the user's state folder. */
  readonly name: string;
  /** The file's name in that folder, such as `'logins.json'`. */
  readonly file: string;
  /** The value while there is no file. */
  readonly default: Value;
  /** A Standard Schema that checks what is read and stored. It can also bring an older shape up to date. */
  readonly schema?: StandardSchema<Value> | undefined;
  /** How many milliseconds an update waits for the lock. Default: 60,000. */
  readonly lockTimeout?: number | undefined;
}

/** What a command gets for a `stateFile()`. */
export interface StateFile<Value> {
  /** The file, for messages. */
  readonly path: string;
  /** Gives what the file holds now, or a copy of the default. It takes no lock and creates nothing. */
  read(): Promise<Value>;
  /**
   * Takes the file's lock, reads the file, and stores and gives what `change` makes of it. If `change`
   * throws, nothing is stored. What was stored stays, even if the command later fails.
   */
  update(change: (old: Value) => Value | PromiseLike<Value>): Promise<Value>;
}

const FIELDS = new Set(['name', 'file', 'default', 'schema', 'lockTimeout']);

function checkStateFile(settings: StateFileSettings): void {
  checkSettings('stateFile', settings, { lockTimeout: 'a number' });
  rejectUnknownFields('stateFile', settings, FIELDS, {});
  for (const field of ['name', 'file'] as const) {
    const text = settings[field];
    if (typeof text !== 'string' || text.split(/[\\/]/).some((step) => /^\.{0,2}$/.test(step)))
      throw new TypeError(`stateFile: "${field}" must be a name inside the state folder: ${text}`);
  }
  const { schema, lockTimeout } = settings;
  if (schema && typeof schema['~standard']?.validate !== 'function')
    throw new TypeError('stateFile: "schema" must be a Standard Schema');
  if (!((lockTimeout ?? 0) >= 0))
    throw new TypeError(`stateFile: "lockTimeout" must be 0 or more: ${lockTimeout}`);
}

/**
 * A resource for JSON that the program writes, such as a login. The file is `NAME/FILE` in the user's
 * state folder, and only the user can read it. Commands that run at once lose no update.
 */
export function stateFile<Value>(
  settings: Omit<StateFileSettings<NoInfer<Value>>, 'schema'> & {
    readonly schema: StandardSchema<Value>;
  },
): Resource<StateFile<Value>>;
/** Without a schema, the type is that of the default. */
export function stateFile<Value>(settings: StateFileSettings<Value>): Resource<StateFile<Value>>;
export function stateFile(settings: StateFileSettings): Resource<StateFile<unknown>> {
  checkStateFile(settings);
  return resource({
    open: async (io) => (await import('../state/open-state.js')).openState(settings, io),
  });
}
