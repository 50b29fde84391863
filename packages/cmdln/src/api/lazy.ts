// `lazy()`, and the records for the entries in a tool's `commands`.

import { handleFor, recordIn } from '../model/brand.js';
import { checkSettings } from '../model/check-settings.js';
import { findTool } from '../model/commands.js';
import type { Definition } from '../model/definition.js';
import { CliError } from '../model/errors.js';
import type { CommandRecord, ToolRecord } from '../model/records.js';
import type { Command, Lazy, Listing } from '../model/settings.js';
import { actionFor, type Handler } from '../run/handler.js';
import { settingsWhere } from './settings-table.js';

const KINDS = settingsWhere(({ of }) => of === 'listing');

interface Deferred {
  readonly listing: Listing;
  load(): PromiseLike<{ readonly default: object }>;
}

/**
 * Defers a module, whose default export is a command or a tool. Lists, aliases and `hidden` come from
 * `listing`, so that they load nothing.
 */
export function lazy(
  listing: Listing,
  load: () => PromiseLike<{ readonly default: object }>,
): Lazy {
  checkSettings<object>('lazy', listing, KINDS);
  if (typeof load !== 'function') {
    throw new TypeError('lazy: the second argument must be a function');
  }
  const deferred: Deferred = { listing, load };
  return handleFor('lazy', deferred, { [Symbol.toStringTag]: 'Lazy' });
}

/**
 * Aliases and `hidden` decide how a command is found, so `lazy()` must have them before the module
 * is loaded.
 */
function checkListing(name: string, told: Listing, own: Listing): void {
  const words = ({ aliases = [], hiddenAliases = [] }: Listing) => [...aliases, ...hiddenAliases];
  const isUnknown = (aliases: readonly string[] = []) =>
    aliases.some((each) => !words(told).includes(each));
  const lost =
    (['aliases', 'hiddenAliases'] as const).find((field) => isUnknown(own[field])) ??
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
      const loaded = record.loaded ?? (await loadRecord(parent, name, deferred));
      record.loaded ??= loaded;
      return record.loaded;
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
