// cmdln's report of an error: the `Reporter` of the classic ways.

import { redact } from '@cmdstack/options/internal';
import { errHelpFromErr, nameAt } from '../core/origin.js';
import type { Origin } from '../core/records.js';
import { CliError } from '../errors/cli-error.js';
import { OptionError, UnknownCommandError } from '../errors/error-classes.js';
import {
  didYouMean,
  type Failure,
  fullStack,
  infoOf,
  mannerOf,
  messageOf,
  usageAt,
} from '../report/failure.js';
import { parseErrorOf, suggestionsFor } from '../report/suggestions.js';
import type { ReportSettings } from '../spec/report-settings.js';
import { classicOptionUsage, classicSuggestions } from './classic-error-help.js';

/** The errors that one error is only a list of. */
function partsOf(error: Failure): readonly Failure[] | undefined {
  if (error instanceof AggregateError && !error.message) return error.errors;
  return error.name === 'MultiError' ? error.ase_errors : undefined;
}

function details(error: Failure, withStack: boolean): string {
  const parts = partsOf(error);
  if (parts?.length === 1) return details(parts[0] as Failure, withStack);
  if (!parts) return withStack ? fullStack(error) : messageOf(error);
  const list = [`${parts.length} errors:`, ...parts.map(messageOf)].join('\n    ');
  return withStack ? `${list}\n${fullStack(error)}` : list;
}

export function helpAfter(error: Error, origin: Origin): string {
  const { records, aliases, cli } = origin.scope.tool;
  if (error instanceof UnknownCommandError) {
    return didYouMean(classicSuggestions(error.command, [...records.keys(), ...aliases.keys()]));
  }
  const cause = parseErrorOf(error);
  const near = cause?.code === 'UnknownOption' ? '' : didYouMean(suggestionsFor(cause, origin));
  const { options } = origin.record?.facts ?? cli;
  const usage =
    error instanceof OptionError ? classicOptionUsage(nameAt(origin), options) : usageAt(origin);
  return [near, usage].filter(Boolean).join('\n');
}

export function report(error: Failure, origin: Origin, settings: ReportSettings): void {
  const { run } = origin.scope;
  const manner = mannerOf(error, origin, settings, false);
  if (!manner) return;
  const text = redact(details(error, manner.withStack) + infoOf(error, settings), run.secrets);
  run.printError(`${run.settings.errorPrefix ?? ''}${nameAt(origin)}: ${manner.label}: ${text}`);
  if (error instanceof CliError && error.hint) run.printError(redact(error.hint, run.secrets));
  const help = settings.showErrHelp === false ? '' : errHelpFromErr(error);
  if (help) run.printError(help);
}
