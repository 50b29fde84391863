// `lazy()`, and the records for the entries in a tool's `commands`.

import { checkSettings } from '../model/check-settings.js';
import { findTool } from '../model/commands.js';
import type { CommandFacts } from '../model/definition.js';
import { CliError } from '../model/errors.js';
import type { CommandRecord, Runnable, ToolRecord, Ways } from '../model/records.js';
import { type Command, type Lazy, LISTING_KINDS, type Listing } from '../model/settings.js';
import { typedWays } from './ways.js';

export const LAZY = Symbol.for('cmdstack.lazy');

export interface Deferred {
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
  checkSettings('lazy', listing, LISTING_KINDS);
  if (typeof load !== 'function') {
    throw new TypeError('lazy: the second argument must be a function');
  }
  const command = { [Symbol.toStringTag]: 'Lazy', [LAZY]: { listing, load } } as const;
  return command;
}

const COMMAND = Symbol.for('cmdstack.command');

type Deferrer = { readonly [LAZY]: Deferred };

/** The object that a program has for a command. */
export function commandObject(
  ways: Ways,
  facts: CommandFacts,
  { declaration, action }: Runnable,
  informs = false,
): Command {
  const { deprecated } = facts;
  const record = { listing: facts, facts, declaration, ways, deprecated, informs, action };
  const command = { [Symbol.toStringTag]: 'Command', [COMMAND]: record } as const;
  return command;
}

/** What decides how a command is found must be known before its module is loaded. */
function checkListing(name: string, told: Listing, own: Listing): void {
  const words = ({ aliases = [], hiddenAliases = [] }: Listing) => [...aliases, ...hiddenAliases];
  const isLost = (aliases: readonly string[] = []) =>
    aliases.some((each) => !words(told).includes(each));
  const lost =
    (['aliases', 'hiddenAliases'] as const).find((field) => isLost(own[field])) ??
    (own.hidden && !told.hidden && 'hidden');
  if (!lost) return;
  const example = `lazy({ ${lost}: ${JSON.stringify(own[lost])} }, …)`;
  throw new CliError(
    `command "${name}" is lazy, so its "${lost}" must be given to lazy(): ${example}`,
  );
}

// A class, so that a thousand of them cost no closures.
class LazyRecord implements CommandRecord {
  declare readonly name: string;
  declare readonly handler: Deferrer;
  declare readonly listing: Listing;
  declare readonly facts: Listing;
  declare loaded?: CommandRecord;
  declare private readonly parent: ToolRecord;

  constructor(parent: ToolRecord, name: string, handler: Deferrer) {
    this.name = name;
    this.handler = handler;
    this.listing = this.facts = handler[LAZY].listing;
    this.parent = parent;
  }

  get ways(): Ways {
    return typedWays;
  }

  get deprecated(): Listing['deprecated'] {
    return this.listing.deprecated;
  }

  async load(): Promise<CommandRecord> {
    if (this.loaded) return this.loaded;
    const { parent, listing } = this;
    const module = await this.handler[LAZY].load();
    const toRecord = parent.subclass?.recordOf ?? recordOf;
    const inner = toRecord(parent, this.name, module?.default, 'the default export for');
    const ready = inner.load ? await inner.load() : inner;
    if (!parent.subclass) checkListing(this.name, listing, ready.listing);
    this.loaded ??= { ...ready, listing, deprecated: listing.deprecated ?? ready.deprecated };
    return this.loaded;
  }
}

/** A tool is listed by its settings, or by the properties that its class or its user sets on it. */
export function nestedToolRecord(name: string, tool: ToolRecord): CommandRecord {
  const { handle, cli, settings, ways } = tool;
  const { aliases, hiddenAliases, hidden, deprecated } = settings;
  const listing =
    aliases || hiddenAliases || hidden ? { ...cli, aliases, hiddenAliases, hidden } : cli;
  return { name, handler: handle, listing, facts: cli, ways, deprecated, tool };
}

/** Makes the record for a `command()`, a `lazy()` or a tool. */
export function recordOf(
  parent: ToolRecord,
  name: string,
  handler: unknown,
  role = 'command',
): CommandRecord {
  const given = Object(handler);
  if (LAZY in given) return new LazyRecord(parent, name, given);
  if (COMMAND in given) return { name, handler: given, ...given[COMMAND] };
  const tool = findTool(handler);
  if (tool) return nestedToolRecord(name, tool);
  throw new TypeError(
    `${role} "${name}" must be a command(), a lazy() or a ${parent.subclass ? 'Cmdln' : 'tool()'}, not ${typeof handler}`,
  );
}
