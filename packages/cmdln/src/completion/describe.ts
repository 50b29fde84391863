// Makes the description of a tool, which completion, manuals and schemas are functions of.

import type { CommandSpec } from '@cmdstack/completion';
import {
  configSource,
  fill,
  filledExamples,
  firstLine,
  SECTIONS,
  summaryOf,
} from '../help/template.js';
import { usageText } from '../help/texts.js';
import { usageOf } from '../help/usage.js';
import { loadAll, lookUpCommand, unknownCommand } from '../model/commands.js';
import type { Definition } from '../model/definition.js';
import { optionsAt, ownOptions } from '../model/options-in-scope.js';
import { loadCommand } from '../model/origin.js';
import type { CommandRecord, Scope } from '../model/records.js';
import { childScope, fullName, inherited } from '../model/scope.js';
import { argsOf, describeArgs, describeOwnOptions, describeSets } from './describe-values.js';

/** Describes one of a tool's commands, or leaves it out. */
export type DescribeEach = (scope: Scope, record: CommandRecord) => CommandSpec | undefined;

const NO_SECTIONS = Object.fromEntries(SECTIONS.map((name) => [name, () => '']));

/** JSON has no `undefined`, so a spec has none. */
function compact(
  fields: { [Field in keyof CommandSpec]: CommandSpec[Field] | undefined },
): CommandSpec {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined && value !== ''),
  ) as unknown as CommandSpec;
}

/** The prose after the summary. Manuals set the usage and options themselves. */
function proseOf(
  scope: Scope,
  word: string | undefined,
  summary: string,
  texts: readonly unknown[],
): string {
  const filled = texts.flatMap((text) =>
    typeof text === 'string' ? fill(text, scope, word, NO_SECTIONS) : [],
  );
  const rests = filled.map((text) =>
    firstLine(text) === summary ? text.slice(summary.length) : text,
  );
  return rests
    .join('\n\n')
    .replace(/\n{3,}/g, '\n\n')
    .replace(/^\n+/, '')
    .trimEnd();
}

function withOutput(
  { effect, givesData, jsonArray, tableColumns, output }: Definition,
  fields: Parameters<typeof compact>[0],
): CommandSpec {
  const spec = compact({
    ...fields,
    effect,
    givesData: givesData || undefined,
    jsonArray: jsonArray || undefined,
    tableColumns,
  });
  // Not enumerable, so that the description survives JSON and structuredClone.
  return output ? Object.defineProperty(spec, 'output', { value: output }) : spec;
}

/**
 * The args that stand for an external command and its words. The programs are looked up at each
 * Tab.
 */
function externalArgs(scope: Scope): NonNullable<CommandSpec['args']> {
  const { external } = scope.tool;
  const value = () => external?.list(scope).map(({ name }) => name) ?? [];
  const program = Object.defineProperty({ name: 'command', dynamic: true }, 'complete', { value });
  return external ? [program, { name: 'args', variadic: true }] : [];
}

/** What a command's parent knows of it. */
export function describeListing(scope: Scope, record: CommandRecord): CommandSpec {
  const { name, definition } = record;
  return compact({
    name,
    summary: summaryOf(scope, record),
    aliases: definition.aliases && [...definition.aliases],
    hiddenAliases: definition.hiddenAliases && [...definition.hiddenAliases],
    deprecatedAliases: definition.deprecatedAliases && [...definition.deprecatedAliases],
    hidden: definition.hidden ? true : undefined,
    deprecated: definition.deprecated || undefined,
  });
}

export function describeCommand(
  scope: Scope,
  record: CommandRecord,
  each: DescribeEach,
): CommandSpec {
  const { name, definition, tool } = record;
  const listed = describeListing(scope, record);
  const { summary = '' } = listed;
  if (tool) {
    const nested = describeTool(childScope(scope, name, tool), each);
    return withOutput(tool.definition, { ...nested, ...listed, summary });
  }
  return withOutput(definition, {
    ...listed,
    help: proseOf(scope, name, summary, [definition.desc, definition.help]),
    usage: usageOf(scope, record, name),
    examples: definition.examples && filledExamples(scope, name, definition.examples),
    options: describeOwnOptions(scope, ownOptions(scope, optionsAt(scope, record))),
    ...describeSets(definition),
    args: argsOf(scope, record),
    interspersed: definition.interspersedOptions,
    allowsUnknownOptions: definition.allowUnknownOptions || undefined,
  });
}

export function describeTool(scope: Scope, each: DescribeEach): CommandSpec {
  const { definition, commands, action, order = [] } = scope.tool;
  configSource(scope)?.check?.(scope.tool);
  const summary = fill(firstLine(definition.desc ?? ''), scope);
  const names = new Set([
    ...order.filter((entry) => typeof entry === 'string'),
    ...commands.keys(),
  ]);
  return withOutput(definition, {
    name: fullName(scope),
    summary,
    version: definition.version,
    help: proseOf(scope, undefined, summary, [
      definition.desc,
      definition.help,
      definition.helpBody,
    ]),
    usage: usageOf(scope),
    examples: definition.examples && filledExamples(scope, undefined, definition.examples),
    topics:
      definition.topics &&
      Object.entries(definition.topics).map(([name, text]) => ({
        name,
        help: fill(text, scope, name, NO_SECTIONS),
      })),
    config: configSource(scope)?.describe?.(),
    configFiles: configSource(scope)?.places(),
    options: describeOwnOptions(scope, ownOptions(scope.parent, optionsAt(scope))),
    ...describeSets(definition),
    args: action ? describeArgs(scope, definition.args) : externalArgs(scope),
    runsExternal: scope.tool.external && true,
    allowsUnknownOptions: (action && definition.allowUnknownOptions) || undefined,
    interspersed: action ? definition.interspersedOptions : false,
    abbreviate: inherited(scope, 'abbreviate'),
    defaultCommand: definition.defaultCommand,
    commands: [...names].flatMap((name) => each(scope, commands.get(name) as CommandRecord) ?? []),
  });
}

/** For the synchronous methods: a lazy command has only what `lazy()` was told. */
export function describeUnloaded(scope: Scope): CommandSpec {
  const each: DescribeEach = (inner, record) => describeCommand(inner, record, each);
  return describeTool(scope, each);
}

/** Describes what has been loaded in full. An optional command that is not installed is left out. */
export const describeInstalled: DescribeEach = (scope, record) =>
  record.missing ? undefined : describeCommand(scope, record.loaded ?? record, describeInstalled);

export async function describeLoaded(scope: Scope): Promise<CommandSpec> {
  await loadAll(scope.tool);
  return describeTool(scope, describeInstalled);
}

export async function printAllUsage(scope: Scope): Promise<void> {
  scope.run.print(usageText(await describeLoaded(scope)));
}

/** The work of `help WORDS... --json`. */
export async function printDescription(scope: Scope, words: readonly string[]): Promise<void> {
  let spec = await describeLoaded(scope);
  let inner: Scope | undefined = scope;
  for (const word of words) {
    const found: CommandRecord | undefined = inner && lookUpCommand(inner, word);
    if (!inner || !found) throw unknownCommand(inner ?? scope, word);
    const { tool }: CommandRecord = await loadCommand(inner, found, word);
    spec = spec.commands?.find(({ name }) => name === found.name) as CommandSpec;
    inner = tool && childScope(inner, found.name, tool);
  }
  scope.run.stdout.write(`${JSON.stringify(spec, null, 2)}\n`);
}
