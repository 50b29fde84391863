// The help page and the error report of a script. They are those of a `tool()` with no commands.

import { OptionParseError } from '../errors/parse-error.js';
import { underHeadings } from '../keys/option-keys.js';
import type { ArgSpec } from '../parse/arg-spec.js';
import type { OptionSets } from '../spec/name-sets.js';
import { redact } from '../text/redact.js';
import { visible } from '../text/visible.js';
import { namesOf, type OptionSpec } from '../types/option-spec.js';
import { type Paint, painterFor } from './colour.js';
import { type FailedLine, messageWithoutSecrets } from './conceal.js';
import { columnFor, layoutFor, paragraph, section, usageSection } from './layout.js';
import { argRows, optionRows } from './rows.js';
import { argUsage, dashesHint, didYouMean, optionsUsage } from './usage.js';

export interface Script extends OptionSets {
  readonly name: string;
  readonly desc?: string | undefined;
  readonly options: readonly OptionSpec[];
  readonly args: readonly ArgSpec[];
  readonly words: readonly string[];
  readonly env: Readonly<Record<string, string | undefined>>;
}

function usageOf(script: Script): string {
  return [script.name, ...optionsUsage(script), ...script.args.map(argUsage)].join(' ');
}

export function scriptHelp(script: Script): string {
  const { desc, options, args, env } = script;
  const layout = layoutFor({}, process.stdout, painterFor(env, process.stdout));
  const hasShort = options.some(
    (spec) => !spec.hidden && namesOf(spec).some((name) => name.length === 1),
  );
  const lists = [
    ['Args:', argRows(layout, args)],
    ['Options:', optionRows(layout, underHeadings(options), hasShort)],
  ] as const;
  const column = columnFor(layout, [...lists[0][1], ...lists[1][1]]);
  const parts = [
    desc && paragraph(desc, layout.maxCol),
    usageSection(layout, 'Usage:', [usageOf(script)]),
    ...lists.map(([heading, rows]) => section(layout, column, heading, rows)),
  ];
  return parts.filter(Boolean).join('\n\n');
}

export function scriptReport(
  script: Script,
  error: Error,
  reading: Pick<FailedLine, 'values' | 'isInArgs'>,
): string {
  const { name, options, env } = script;
  const cause = error instanceof OptionParseError ? error : undefined;
  const secrets = options.filter(({ secret }) => secret);
  const concealed = messageWithoutSecrets(error, cause, { ...script, ...reading, secrets });
  const message = visible(redact(concealed ?? error.message, reading.values), '\n\t');
  const paint: Paint = painterFor(env, process.stderr);
  const lines = [
    `${name}: ${paint('bold', paint('red', 'error:'))} ${message}`,
    didYouMean(cause?.suggestions ?? []),
    dashesHint(cause, script.args),
    `usage: ${usageOf(script)}`,
    `Try "${name} --help".`,
  ];
  return lines.filter(Boolean).join('\n');
}
