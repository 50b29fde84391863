import type { ToolRecord } from '../core/records.js';
import type { CommandGroup } from '../spec/tool-basics.js';

type Order = readonly (string | CommandGroup)[];

/** Checks `helpSubcmds` against the commands, and puts in those that `unmatched` stands for. */
export function commandOrder({ records, ways }: ToolRecord, helpSubcmds: Order): Order {
  const listed = new Set(
    [...records.values()].filter(({ listing }) => !listing.hidden).map(({ name }) => name),
  );
  const named = new Set(helpSubcmds);
  const unmatched = [...listed].filter((name) => !named.has(name));

  let isPlaced = false;
  const order = helpSubcmds.flatMap((entry): Order => {
    if (typeof entry === 'string') {
      if (listed.has(entry)) return [entry];
      throw new Error(`command handler included in help order but not found: ${entry}`);
    }
    if (typeof entry?.group !== 'string') {
      throw new TypeError('"helpSubcmds" must hold names and { group } objects');
    }
    if (!entry.unmatched) return [entry];
    if (isPlaced) {
      throw new Error(
        `"unmatched" directive used more than once in "helpSubcmds" option: ${JSON.stringify(entry)}`,
      );
    }
    isPlaced = true;
    return [entry, ...unmatched];
  });

  if (isPlaced || unmatched.length === 0) return order;
  if (unmatched.every((name) => ways.placedLast.includes(name))) {
    // Under the last heading, they would look like part of that group.
    const hasGroups = order.some((entry) => typeof entry !== 'string');
    return [...order, ...(hasGroups ? [{ group: '' }] : []), ...unmatched];
  }
  throw new Error(
    `"helpSubcmds" error: unmatched command handlers found: ${unmatched.join(', ')}.`,
  );
}
