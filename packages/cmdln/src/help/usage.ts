import type { OptionSpec as Description } from '@cmdstack/completion';
import { flagOf, mainFlag, type OptionSpec } from '@cmdstack/options/internal';
import { describeSpecs, valuesText } from '@cmdstack/options/internal-help';
import { type ArgSpec, isRequired, placeholderOf, takesMany } from '../model/args.js';
import type { Definition } from '../model/definition.js';
import { isOption } from '../model/options.js';
import { optionNamed } from '../model/options-in-scope.js';
import type { CommandRecord, Scope } from '../model/records.js';
import { childScope, fullName, rootOf } from '../model/scope.js';
import { fill } from './template.js';

/** One of an option's names as help and manuals show it: `-c`, `--color` or `--[no-]color`. */
export function shownFlag({ negatable }: Description, name: string): string {
  return negatable && name.length > 1 ? `--[no-]${name}` : flagOf(name);
}

/** What follows a flag: ` FILE`, ` [NAME]` or ` FILES...`, or for a value that must be attached `[=WHEN]`. */
export function valueUsage(
  { takesArg, optionalValue, helpArg = 'ARG', form }: Description,
  flag: string,
  joiner = ' ',
): string {
  if (!takesArg) return '';
  const most = form?.words === 'many' ? Infinity : form?.words;
  if (most && (optionalValue || most > 1)) {
    return ` ${valuesText(helpArg, { isOptional: optionalValue === true, most })}`;
  }
  const isLong = flag.startsWith('--');
  return optionalValue ? `[${isLong ? '=' : ''}${helpArg}]` : `${isLong ? joiner : ' '}${helpArg}`;
}

function optionUsage(spec: OptionSpec): string {
  const flag = mainFlag(spec);
  const [description] = describeSpecs([spec]);
  return flag + (description ? valueUsage(description, flag) : '');
}

function argUsage(arg: ArgSpec): string {
  const usage = (arg.afterDashes ? '-- ' : '') + placeholderOf(arg) + (takesMany(arg) ? '...' : '');
  return isRequired(arg) ? usage : `[${usage}]`;
}

function optionsUsage({ options = [], oneOf = [], anyOf = [] }: Definition): string[] {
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
  const { definition, commands, action } = scope.tool;
  const name = fullName(scope);
  if (definition.synopses) return definition.synopses.map((line) => fill(line, scope, name));
  const start = [name, ...optionsUsage(definition)];
  const command = definition.defaultCommand == null ? 'COMMAND' : '[COMMAND]';
  return [
    ...(action ? [[...start, ...(definition.args ?? []).map(argUsage)]] : []),
    ...(commands.size > 0 ? [[...start, command, '[ARGS...]']] : []),
  ].map((words) => words.join(' '));
}

export function usageLines(scope: Scope, record?: CommandRecord, word?: string): string[] {
  if (!record) return toolUsage(scope);
  if (record.tool) return toolUsage(childScope(scope, record.name, record.tool));
  const { definition } = record;
  if (definition.synopses) return definition.synopses.map((line) => fill(line, scope, word));
  const args = (definition.args ?? []).map(argUsage);
  return [[fullName(scope), record.name, ...optionsUsage(definition), ...args].join(' ')];
}

/** The usage lines of a command of any kind, or with no record those of the tool. */
export function usageOf(scope: Scope, record?: CommandRecord, word?: string): string[] {
  return (scope.tool.overrides?.usageLines ?? usageLines)(scope, record, word);
}

/** What the user types for the help of a tool or a command, whose full name is `name`. */
export function helpLine(scope: Scope, name: string): string {
  return scope.run.host.isShell
    ? `help${name.slice(fullName(rootOf(scope)).length)}`
    : `${name} --help`;
}
