// Where the engine asks a `Cmdln` to act in its place. Each of these looks for a subclass's method first.

import { report } from '../help/report.js';
import { usageLines } from '../help/usage.js';
import { lookUpCommand } from '../model/commands.js';
import type { CommandRecord, Overrides, Scope } from '../model/records.js';
import { definitionAt } from '../model/scope.js';
import { withinScope } from './ambient-scope.js';
import { instanceOf, isOverridden } from './callbacks.js';
import { askHelp } from './classic-help.js';
import { classicUsageLines } from './classic-pages.js';
import { classicReport } from './classic-report.js';
import { startMain } from './lifecycle.js';
import { classicRecord } from './method-record.js';

/** The usage lines of a command or a tool, when no subclass has a say. */
export function ownUsageLines(scope: Scope, record?: CommandRecord, word?: string): string[] {
  return (definitionAt(scope, record).strict ? usageLines : classicUsageLines)(scope, record, word);
}

export const overrides: Overrides = {
  run: startMain,
  toRecord: classicRecord,
  showHelp: (scope, words) => askHelp(scope, { subcmd: 'help', opts: {}, words }),

  findCommand(scope, word) {
    const { tool } = scope;
    if (!isOverridden(tool, 'handlerFromSubcmd')) return lookUpCommand(scope, word);
    const handle = withinScope(scope, () => instanceOf(tool).handlerFromSubcmd(word));
    if (!handle) return undefined;
    const known = [...tool.commands.values()].find((record) => record.handle === handle);
    return known ?? classicRecord(tool, word, handle);
  },

  usageLines(scope, record, word) {
    if (!isOverridden(scope.tool, 'synopsesFromSubcmd')) return ownUsageLines(scope, record, word);
    const cli = instanceOf(scope.tool);
    return withinScope(scope, () => cli.synopsesFromSubcmd(record ? (word ?? record.name) : cli));
  },

  report(error, origin, settings) {
    const { strict } = definitionAt(origin.scope, origin.record);
    return (strict ? report : classicReport)(error, origin, settings);
  },

  // Under a classic tool, a classic tool names itself.
  fullName: ({ tool: { definition }, parent }) =>
    definition.strict || parent?.tool.definition.strict ? undefined : definition.name,

  commandName: ({ name, definition }, word) => (definition.strict ? name : word),

  // The error help of programs written for cmdln has only these fields to go by.
  annotate(error, { scope, record, word }) {
    const fields = {
      _cmdlnInst: scope.tool.handle,
      _cmdlnSubcmd: word,
      _cmdlnHandler: record?.handle,
    };
    for (const [field, value] of Object.entries(fields)) {
      Reflect.defineProperty(error, field, { value, writable: true, configurable: true });
    }
  },

  acceptsAnyWord: (tool) =>
    (['main', 'init', 'dispatch', 'defaultHandler'] as const).some((name) =>
      isOverridden(tool, name),
    ),

  acceptsEmptyLine: (tool) => isOverridden(tool, 'init') || isOverridden(tool, 'emptyLine'),
};
