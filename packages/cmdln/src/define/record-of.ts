import type { CommandRecord, Runnable, ToolRecord, Ways } from '../core/records.js';
import { findTool } from '../core/tool-record.js';
import { CliError } from '../errors/cli-error.js';
import type { Command, Listing } from '../spec/command-basics.js';
import type { CommandFacts } from '../spec/command-facts.js';
import { type Deferred, LAZY } from './lazy.js';
import { typedWays } from './typed-ways.js';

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
