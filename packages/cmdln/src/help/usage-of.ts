import type { Scope } from '../run/scope.js';
import type { CommandRecord } from '../spec/command-record.js';

/** The usage lines of a command of any kind, or with no record those of the tool. A subclass has the last say. */
export function usageOf(scope: Scope, record?: CommandRecord, word?: string): string[] {
  const { tool } = scope;
  if (!tool.subclass.replaces(tool, 'synopsesFromSubcmd')) {
    return (record ?? tool).ways.pages().usageLines(scope, record, word);
  }
  return tool.subclass.ask(scope, 'synopsesFromSubcmd', record ? (word ?? record.name) : tool.cli);
}
