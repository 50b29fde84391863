// cmdln's report of an error.

import { synopsisFromOpt } from '@cmdstack/options';
import { type OptionEntry, redact } from '@cmdstack/options/internal';
import { didYouMean } from '@cmdstack/options/internal-help';
import {
  type Failure,
  fullStack,
  infoOf,
  messageOf,
  reportStyle,
  usageAt,
} from '../help/failure.js';
import { parseErrorOf, suggestionsFor } from '../help/suggestions.js';
import { CliError, OptionError, UnknownCommandError } from '../model/errors.js';
import { errHelpFromErr, nameAt } from '../model/origin.js';
import type { Origin } from '../model/records.js';
import { definitionAt } from '../model/scope.js';
import type { ReportSettings } from '../model/settings.js';

/** The errors inside an error that is only a list, such as an `AggregateError` with no message. */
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

export function classicHelpAfter(error: Error, origin: Origin): string {
  const { commands, aliases } = origin.scope.tool;
  if (error instanceof UnknownCommandError) {
    return didYouMean(classicSuggestions(error.command, [...commands.keys(), ...aliases.keys()]));
  }
  const cause = parseErrorOf(error);
  const near = cause?.code === 'UnknownOption' ? '' : didYouMean(suggestionsFor(cause, origin));
  const { options } = definitionAt(origin.scope, origin.record);
  const usage =
    error instanceof OptionError ? classicOptionUsage(nameAt(origin), options) : usageAt(origin);
  return [near, usage].filter(Boolean).join('\n');
}

export function classicReport(error: Failure, origin: Origin, settings: ReportSettings): void {
  const { run } = origin.scope;
  const style = reportStyle(error, origin, settings, false);
  if (!style) return;
  const text = redact(details(error, style.withStack) + infoOf(error, settings), run.secrets);
  run.printError(`${run.settings.errorPrefix ?? ''}${nameAt(origin)}: ${style.label}: ${text}`);
  if (error instanceof CliError && error.hint) run.printError(redact(error.hint, run.secrets));
  const help = settings.showErrHelp === false ? '' : errHelpFromErr(error);
  if (help) run.printError(help);
}

/** A usage line that spells out every option. */
function classicOptionUsage(name: string, options: readonly OptionEntry[] | undefined): string {
  if (!options) return '';
  let text = `usage: ${name}`;
  let column = text.length;
  for (const synopsis of options.flatMap((entry) => synopsisFromOpt(entry) ?? [])) {
    const fits = column + 1 + synopsis.length <= 80;
    text += fits ? ` ${synopsis}` : `\n    ${synopsis}`;
    column = (fits ? column + 1 : 4) + synopsis.length;
  }
  return `${text} ...`;
}

/** The trigrams of a word, with a dash to mark each end. */
function trigrams(word: string): string[] {
  const marked = `-${word.toLowerCase().replace(/[^\w, ]+/, '')}-`;
  return Array.from({ length: marked.length - 2 }, (_, at) => marked.slice(at, at + 3));
}

/** The similarity of two words, from 0 to 1, by their edit distance. */
function similarity(a: string, b: string): number {
  let costs = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const replace = (costs[j] as number) + (a[i] === b[j] ? 0 : 1);
      row.push(Math.min(replace, (costs[j + 1] as number) + 1, (row[j] as number) + 1));
    }
    costs = row;
  }
  return 1 - (costs[b.length] as number) / Math.max(a.length, b.length);
}

const MIN_SIMILARITY = 0.3;

/** Of the names that have a trigram in common with a word, those that are most like it. */
function classicSuggestions(word: string, names: readonly string[]): string[] {
  const comparable = names.filter((name) => name.length >= word.length * MIN_SIMILARITY);
  if (comparable.length === 0) return [];
  const own = new Set(trigrams(word));
  const scored = comparable.flatMap((name) => {
    const grams = trigrams(name);
    const overlap = grams.filter((gram) => own.has(gram)).length / Math.sqrt(grams.length);
    return overlap > 0
      ? { name, overlap, score: similarity(name.toLowerCase(), word.toLowerCase()) }
      : [];
  });
  const best = scored.reduce((most, { score }) => Math.max(most, score), MIN_SIMILARITY);
  return scored
    .filter(({ score }) => score === best)
    .sort((a, b) => b.overlap - a.overlap)
    .map(({ name }) => name);
}
