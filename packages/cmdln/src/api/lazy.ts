// `lazy()`, and the records for the entries in a tool's `commands`.

import { quoted } from '@cmdstack/options/internal';
import { handleFor, recordIn } from '../model/brand.js';
import { checkSettings } from '../model/check-settings.js';
import { findTool } from '../model/commands.js';
import type { Definition } from '../model/definition.js';
import { CliError } from '../model/errors.js';
import type { CommandRecord, ToolRecord } from '../model/records.js';
import type { Command, Lazy, Listing, Renaming } from '../model/settings.js';
import { actionFor, type Handler } from '../run/handler.js';
import { settingsWhere } from './settings-table.js';

const KINDS = settingsWhere(({ of }) => of === 'listing');

export const ALIAS_FIELDS = ['aliases', 'hiddenAliases', 'deprecatedAliases'] as const;

/** What `lazy()` is told of a command before its module is loaded. */
export interface LazySettings extends Listing, Renaming {
  /** If the module is not installed, the command is left out of completion, manuals and MCP, and running it is an error. */
  readonly optional?: boolean | undefined;
}

type Load = () => PromiseLike<{ readonly default: object }>;

interface Deferred {
  readonly listing: LazySettings;
  readonly load: Load;
}

/**
 * Defers a module, whose default export is a command or a tool. Lists, aliases and `hidden` come from
 * `listing`, so that they load nothing.
 */
export function lazy(listing: LazySettings, load: Load): Lazy {
  checkSettings<object>('lazy', listing, KINDS);
  if (typeof load !== 'function') {
    throw new TypeError('lazy: the second argument must be a function');
  }
  const deferred: Deferred = { listing, load: listing.optional === true ? optional(load) : load };
  return handleFor('lazy', deferred, { [Symbol.toStringTag]: 'Lazy' });
}

/** The code of the error for an optional module that is not installed. */
const NOT_INSTALLED = 'NotInstalled';

function optional(load: Load): Load {
  const caller = new Error();
  return async () => {
    try {
      return await load();
    } catch (error) {
      const { missingModule } = await import('./missing-module.js');
      const name = missingModule(error, String(load), caller.stack);
      if (name === undefined) throw error;
      const message = `this command needs ${quoted(name)}, which is not installed`;
      throw new CliError(message, { code: NOT_INSTALLED });
    }
  };
}

/**
 * Aliases and `hidden` decide how a command is found, so `lazy()` must have them before the module
 * is loaded.
 */
function checkListing(name: string, told: LazySettings, own: Definition): void {
  const known = ALIAS_FIELDS.flatMap((field) => told[field] ?? []);
  const lost =
    ALIAS_FIELDS.find((field) => own[field]?.some((each) => !known.includes(each))) ??
    (own.hidden && !told.hidden && 'hidden');
  if (!lost) return;
  const example = `lazy({ ${lost}: ${JSON.stringify(own[lost])} }, …)`;
  throw new CliError(
    `command "${name}" is lazy, so its "${lost}" must be given to lazy(): ${example}`,
  );
}

/** The fields of a definition that `lazy()` is told. */
function listed(listing: Listing): Definition {
  const definition = { strict: true };
  // One that is absent is set too, so that it hides the loaded command's own.
  for (const name in KINDS) Reflect.set(definition, name, Reflect.get(listing, name));
  return definition;
}

async function loadRecord(
  parent: ToolRecord,
  name: string,
  { listing, load }: Deferred,
): Promise<CommandRecord> {
  const inner = toRecord(parent, name, (await load())?.default, 'the default export for');
  const record = inner.load ? await inner.load() : inner;
  const own = record.definition;
  if (!parent.overrides) checkListing(name, listing, own);
  // Lists show the same before and after loading. The command's own page prefers its own texts.
  const over: Definition = {
    ...listed(listing),
    strict: own.strict,
    summary: listing.desc || (!record.tool && typeof own.help === 'string' ? own.help : ''),
    desc: own.desc ?? listing.desc,
    deprecated: listing.deprecated ?? own.deprecated,
  };
  return { ...record, definition: Object.setPrototypeOf(over, own) };
}

function lazyRecord(
  parent: ToolRecord,
  name: string,
  handle: object,
  deferred: Deferred,
): CommandRecord {
  const record: CommandRecord = {
    name,
    handle,
    definition: listed(deferred.listing),
    async load() {
      try {
        const loaded = record.loaded ?? (await loadRecord(parent, name, deferred));
        record.loaded ??= loaded;
        record.missing = false;
        return record.loaded;
      } catch (error) {
        record.missing = error instanceof CliError && error.code === NOT_INSTALLED;
        throw error;
      }
    },
  };
  return record;
}

/** The object that a program has for a command. */
export function commandHandle(definition: Definition, handler: Handler): Command {
  const record = { definition, action: actionFor(definition, handler) };
  return handleFor('command', record, { [Symbol.toStringTag]: 'Command' });
}

/** Makes the record for a `command()`, a `lazy()` or a tool. `role` starts the error for anything else. */
export function recordOf(
  parent: ToolRecord,
  name: string,
  value: unknown,
  role = 'command',
): CommandRecord {
  const handle = value as object;
  const deferred = recordIn<Deferred>('lazy', handle);
  if (deferred) return lazyRecord(parent, name, handle, deferred);
  const command = recordIn<Pick<CommandRecord, 'definition' | 'action'>>('command', handle);
  if (command) return { name, handle, ...command };
  const tool = findTool(handle);
  if (tool) return { name, handle, definition: tool.definition, tool };
  throw new TypeError(
    `${role} "${name}" must be a command(), a lazy() or a ${parent.overrides ? 'Cmdln' : 'tool()'}, not ${typeof value}`,
  );
}

export function toRecord(
  parent: ToolRecord,
  name: string,
  value: unknown,
  role?: string,
): CommandRecord {
  return (parent.overrides?.toRecord ?? recordOf)(parent, name, value, role);
}
