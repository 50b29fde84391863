// The settings of a command that returns data: `format`, `table`, `exitStatus` and `jsonArray`.

import { builtIn, type OptionEntry, withBuiltIn } from '@cmdstack/options/internal';
import { failingStatus } from '../model/errors.js';
import { withJsonOption } from '../model/options.js';
import { definitionAt } from '../model/scope.js';
import type { TableColumn } from '../output/table.js';
import type { View } from '../output/view.js';
import type { Handler } from '../run/handler.js';
import type { CommandSettings, ToolSettings } from './settings-types.js';

type Settings = CommandSettings | ToolSettings;

const isHidden = ({ hidden }: TableColumn) => hidden === true;

function columnsOf(owner: string, table: readonly unknown[]): TableColumn[] {
  const columns = table.map((each) =>
    typeof each === 'string' ? { key: each } : each,
  ) as TableColumn[];
  const isColumn = (each?: TableColumn) =>
    typeof each?.key === 'string' && ['function', 'undefined'].includes(typeof each.value);
  if (columns.length === 0 || !columns.every(isColumn)) {
    throw new TypeError(
      `${owner}: "table" must list columns, such as ['id', { key: 'age', value: (row) => … }]`,
    );
  }
  if (columns.every(isHidden))
    throw new TypeError(`${owner}: "table" needs a column that is not hidden`);
  return columns;
}

/** A status that the system would cut to 0, or that is no status at all, must not pass for success. */
function checkedStatus(status: unknown): number {
  if (typeof status === 'number') return status === 0 ? 0 : Math.abs(failingStatus(status));
  if (status === undefined) return 0;
  throw new TypeError(`"exitStatus" must give a number, not a ${typeof status}`);
}

function dataPrinter(
  settings: Settings,
  columns: TableColumn[] | undefined,
): NonNullable<Handler['printerFor']> {
  const { format, exitStatus, effect, jsonArray } = settings;
  const status =
    exitStatus && ((data: unknown) => checkedStatus(exitStatus.call(settings, data as never)));
  return async ({ scope, record, opts }, context) => {
    const { formatView, printerFor } = await import('../run/on-demand.js');
    let view: View;
    if (columns) {
      const fields =
        builtIn(definitionAt(scope, record).options, 'fields') &&
        (opts.fields as string[] | undefined);
      const { tableView } = await import('../output/table.js');
      view = tableView(scope.run, columns, fields?.length ? fields : undefined, status);
    } else {
      const { print } = formatView(scope.run, (data) =>
        format?.call(settings, data, context as never),
      );
      view = { print, printer: () => ({ add: print }), ...(status && { status }) };
    }
    // A later item could still change the status.
    return printerFor(scope, { ...view, jsonArray, mayStop: effect === 'read' && !status });
  };
}

/** The options that give a command's data its shape. */
function withDataOptions(options: readonly OptionEntry[], columns: TableColumn[] | undefined) {
  if (!columns) return withJsonOption(options);
  const choices = columns.map(({ key }) => key);
  const fields = { type: 'arrayOfString', delimiter: ',', helpArg: 'KEYS', choices };
  return withBuiltIn(
    withJsonOption(options),
    ['fields'],
    'Show only these columns, in this order.',
    fields,
  );
}

export function givesData({ format, table }: Settings): boolean {
  return Boolean(format ?? table);
}

/** Checks these settings. It gives `undefined` for a command that has no data. */
export function readDataSettings(owner: string, settings: Settings) {
  const { format, table, exitStatus } = settings;
  const hasData = givesData(settings);
  if (format && table) throw new TypeError(`${owner}: give "format" or "table", and not both`);
  if (exitStatus && !hasData) {
    throw new TypeError(
      `${owner}: "exitStatus" needs "format" or "table"; without those, return the status from "run"`,
    );
  }
  if (settings.jsonArray && !hasData)
    throw new TypeError(`${owner}: "jsonArray" needs "format" or "table"`);
  const columns = table && columnsOf(owner, table);
  if (!hasData) return undefined;
  return {
    withOptions: (options: readonly OptionEntry[]) => withDataOptions(options, columns),
    tableColumns: columns?.filter((column) => !isHidden(column)).map(({ key }) => key),
    printerFor: dataPrinter(settings, columns),
  };
}
