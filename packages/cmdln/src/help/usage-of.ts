import type { CommandRecord, Scope } from '../core/records.js';
import { replacer } from '../core/tool-record.js';
import { usageLines } from './usage.js';

/** The usage lines of a command of any kind, or with no record those of the tool. A subclass has the last say. */
export function usageOf(scope: Scope, record?: CommandRecord, word?: string): string[] {
  const { tool } = scope;
  const subclass = replacer(tool, 'synopsesFromSubcmd');
  if (!subclass)
    return ((record ?? tool).ways.pages?.usageLines ?? usageLines)(scope, record, word);
  return subclass.ask(scope, 'synopsesFromSubcmd', record ? (word ?? record.name) : tool.cli);
}
