import type { CommandRecord } from '../spec/command-record.js';
import type { Listing } from '../spec/command-settings.js';
import { findTool, type Tool } from '../spec/tool.js';
import type { Ways } from '../spec/ways.js';
import { TypedCommand } from './command.js';
import { LazyCommand } from './lazy.js';
import { typedWays } from './typed-ways.js';

// A class, so that a thousand of them cost no closures.
class LazyRecord implements CommandRecord {
  declare readonly name: string;
  declare readonly handler: LazyCommand;
  declare readonly listing: Listing;
  declare readonly facts: Listing;
  declare loaded?: CommandRecord;
  declare private readonly parent: Tool;

  constructor(parent: Tool, name: string, handler: LazyCommand) {
    this.name = name;
    this.handler = handler;
    this.listing = this.facts = handler.listing;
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
    const module = await this.handler.load();
    const inner = parent.subclass.recordOf(
      parent,
      this.name,
      module?.default,
      'the default export for',
    );
    const ready = inner.load ? await inner.load() : inner;
    this.loaded ??= { ...ready, listing, deprecated: listing.deprecated ?? ready.deprecated };
    return this.loaded;
  }
}

/** A tool is listed by its settings, or by the properties that its class or its user sets on it. */
export function nestedToolRecord(name: string, tool: Tool): CommandRecord {
  const { cli, settings, ways } = tool;
  const { aliases, hiddenAliases, hidden, deprecated } = settings;
  const listing =
    aliases || hiddenAliases || hidden ? { ...cli, aliases, hiddenAliases, hidden } : cli;
  return { name, handler: cli, listing, facts: cli, ways, deprecated, tool };
}

/** Makes the record for a `command()`, a `lazy()` or a tool. */
export function recordOf(
  parent: Tool,
  name: string,
  handler: unknown,
  role = 'command',
): CommandRecord {
  if (handler instanceof LazyCommand) return new LazyRecord(parent, name, handler);
  if (handler instanceof TypedCommand) return { name, ...handler.record };
  const tool = findTool(handler);
  if (tool) return nestedToolRecord(name, tool);
  throw new TypeError(
    `${role} "${name}" must be a command(), a lazy() or a Cmdln, not ${typeof handler}`,
  );
}
