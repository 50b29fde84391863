// The usage lines of typed tools and commands, derived from their specs.

import { describeSpecs, mainFlag, type OptionSpec } from '@cmdstack/options/internal';
import type { CommandRecord, Scope } from '../core/records.js';
import { childScope, fullName } from '../core/scope.js';
import { isRequired, placeholderOf, takesMany } from '../spec/args.js';
import { isOption } from '../spec/built-in-options.js';
import type { CommandFacts, Declaration } from '../spec/command-facts.js';
import type { ArgSpec } from '../spec/spec-types.js';
import { DEFAULT_SYNOPSES } from '../spec/tool-fields.js';
import { fill } from './template.js';
import { valueUsage } from './value-usage.js';
import { optionNamed } from './visible-options.js';

function optionUsage(spec: OptionSpec): string {
  const flag = mainFlag(spec);
  const [description] = describeSpecs([spec]);
  return flag + (description ? valueUsage(description, flag) : '');
}

function argUsage(arg: ArgSpec): string {
  const usage = (arg.afterDashes ? '-- ' : '') + placeholderOf(arg) + (takesMany(arg) ? '...' : '');
  return isRequired(arg) ? usage : `[${usage}]`;
}

function optionsUsage(
  options: CommandFacts['options'] = [],
  { oneOf = [], anyOf = [] }: Declaration,
): string[] {
  const specs = options.filter(isOption);
  const choice = (names: readonly string[]) =>
    `(${names.map((name) => optionUsage(optionNamed(specs, name))).join(' | ')})`;
  return [
    '[OPTIONS]',
    ...specs.filter((spec) => spec.required).map(optionUsage),
    ...oneOf.map(choice),
    ...anyOf.map((names) => `${choice(names)}...`),
  ];
}

function toolUsage(scope: Scope): string[] {
  const { cli, records, fallback, settings } = scope.tool;
  const name = fullName(scope);
  if (cli.synopses !== DEFAULT_SYNOPSES) return cli.synopses.map((line) => fill(line, scope, name));
  const start = [name, ...optionsUsage(cli.options, settings)];
  const command = settings.defaultCommand == null ? 'COMMAND' : '[COMMAND]';
  return [
    ...(fallback ? [[...start, ...(settings.args ?? []).map(argUsage)]] : []),
    ...(records.size > 0 ? [[...start, command, '[ARGS...]']] : []),
  ].map((words) => words.join(' '));
}

export function usageLines(scope: Scope, record?: CommandRecord, word?: string): string[] {
  if (!record) return toolUsage(scope);
  if (record.tool) return toolUsage(childScope(scope, record.name, record.tool));
  const { facts, declaration = {} } = record;
  if (facts.synopses) return facts.synopses.map((line) => fill(line, scope, word));
  const args = (declaration.args ?? []).map(argUsage);
  return [
    [fullName(scope), record.name, ...optionsUsage(facts.options, declaration), ...args].join(' '),
  ];
}
