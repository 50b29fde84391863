// The settings of a command that returns data: `format`, `table`, `exitStatus` and `jsonArray`.

import {
  builtIn,
  inToolWords,
  type OptionEntry,
  valueReader,
  withBuiltIn,
} from '@cmdstack/options/internal';
import { CliError, failingStatus, OptionError } from '../model/errors.js';
import { withJsonOption } from '../model/options.js';
import { definitionAt } from '../model/scope.js';
import { chosenColour } from '../output/colour-choice.js';
import type { TableColumn } from '../output/table-cells.js';
import type { View } from '../output/view.js';
import type { Handler } from '../run/handler.js';
import type { CommandSettings, ToolSettings } from './settings-types.js';

type Settings = CommandSettings | ToolSettings;

const isHidden = ({ hidden }: TableColumn) => hidden === true;

function columnsOf(owner: string, table: unknown): TableColumn[] {
  const columns: TableColumn[] = (Array.isArray(table) ? table : []).map((each) =>
    typeof each === 'string' ? { key: each } : each,
  );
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

/** The parser could not check `--fields` if the columns follow from the data. This gives its error. */
function checkFields(fields: readonly string[], columns: readonly TableColumn[]): void {
  const spec = { name: 'fields', type: 'arrayOfString', choices: columns.map(({ key }) => key) };
  try {
    valueReader(spec, '--fields', true, { reviseFault: inToolWords })(fields);
  } catch (error) {
    throw new OptionError(error as Error);
  }
}

/** Asks a `table` that is a function for its columns. */
function columnsFromRow(settings: Settings, row: object, fields: readonly string[] | undefined) {
  const table = settings.table as unknown as (row: object) => unknown;
  const given = table.call(settings, row);
  // The data is the cause, so this is not reported as a bug.
  if (Array.isArray(given) && given.length === 0)
    throw new CliError('cannot print a table, as its first row has no columns');
  const columns = columnsOf('command', given);
  if (fields) checkFields(fields, columns);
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
  const { format, table, exitStatus, effect, jsonArray } = settings;
  return async ({ scope, record, opts }, context) => {
    const { formatView, printerFor } = await import('../run/on-demand.js');
    const status =
      exitStatus &&
      ((data: unknown) =>
        checkedStatus(exitStatus.call(settings, data as never, context as never)));
    let view: View;
    if (table) {
      const named =
        builtIn(definitionAt(scope, record).options, 'fields') &&
        (opts.fields as string[] | undefined);
      const fields = named?.length ? named : undefined;
      const { tableView } = await import('../output/table.js');
      view = tableView(scope.run, {
        columnsFor: (row) => columns ?? columnsFromRow(settings, row, fields),
        fields,
        statusOf: status,
        colour: chosenColour(scope),
      });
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

/** `columns` is undefined if they follow from the data. */
function withFieldsOption(options: readonly OptionEntry[], columns: TableColumn[] | undefined) {
  const values = columns ? { choices: columns.map(({ key }) => key) } : { completionType: 'none' };
  const fields = { type: 'arrayOfString', delimiter: ',', helpArg: 'KEYS', ...values };
  return withBuiltIn(options, ['fields'], 'Show only these columns, in this order.', fields);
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
  const columns = Array.isArray(table) ? columnsOf(owner, table) : undefined;
  if (!hasData) return undefined;
  return {
    withOptions: (options: readonly OptionEntry[]) =>
      table ? withFieldsOption(withJsonOption(options), columns) : withJsonOption(options),
    tableColumns: columns?.filter((column) => !isHidden(column)).map(({ key }) => key),
    printerFor: dataPrinter(settings, columns),
  };
}
