// The descriptions of a command's options and args.

import type {
  ArgSpec as ArgDescription,
  CompleteFunction,
  OptionSpec as OptionDescription,
  ValueSpec,
} from '@cmdstack/completion';
import {
  type ArgSpec,
  asOption,
  builtInName,
  mainFlag,
  type NameSets,
  type OptionEntry,
  type OptionSpec,
  takesMany,
} from '@cmdstack/options/internal';
import { describeSpecs, optionNamed } from '@cmdstack/options/internal-help';
import { summaryOf } from '../help/template.js';
import { listedWords } from '../model/commands.js';
import type { Definition } from '../model/definition.js';
import { isOption, ownerOf } from '../model/options.js';
import type { CommandRecord, Scope } from '../model/records.js';

/** Passes the options so far, and a way to open resources, to a `complete` function. */
function supplyOpts(scope: Scope, description: ValueSpec): void {
  const { complete } = description;
  if (typeof complete !== 'function') return;
  const value: CompleteFunction = async (word, context) => {
    const { withLineSoFar } = await import('./line-so-far.js');
    return withLineSoFar(scope, context, (more) => complete(word, { ...context, ...more }));
  };
  Object.defineProperty(description, 'complete', { value });
}

export function describeOwnOptions(
  scope: Scope,
  entries: readonly OptionEntry[],
): OptionDescription[] {
  const specs = entries.filter(isOption);
  return describeSpecs(specs).map((description, index) => {
    supplyOpts(scope, description);
    const spec = specs[index] as OptionSpec;
    const owner = ownerOf(spec);
    return Object.assign(
      description,
      builtInName(spec) && { builtIn: true },
      owner && { form: { ...description.form, resource: { forAgents: owner.forAgents } } },
    );
  });
}

export function describeArgs(scope: Scope, args: readonly ArgSpec[] = []): ArgDescription[] {
  return describeSpecs(args.map(asOption)).map((description, index) => {
    const arg = args[index] as ArgSpec;
    supplyOpts(scope, description);
    // Copying would drop the fields that are not enumerable.
    for (const field of ['names', 'takesArg', 'helpArg'])
      Reflect.deleteProperty(description, field);
    if (description.form) Reflect.deleteProperty(description.form, 'words');
    const place = {
      ...(takesMany(arg) && { variadic: true }),
      ...(arg.afterDashes && { afterDashes: true }),
    };
    return Object.assign(description, { name: arg.name }, place);
  });
}

export function describeSets({ options = [], oneOf, anyOf }: Definition) {
  const mainName = (name: string) => mainFlag(optionNamed(options, name)).replace(/^--?/, '');
  const described = (sets: NameSets | undefined) => sets?.map((names) => names.map(mainName));
  return { oneOf: described(oneOf), anyOf: described(anyOf) };
}

/** The args of any kind of command. */
export function argsOf(scope: Scope, { definition, role }: CommandRecord): ArgDescription[] {
  if (role === 'help') {
    const commands = listedWords(scope.tool)
      .filter(([word, record]) => word !== '?' && !record.missing)
      .map(([value, record]) => ({ value, description: summaryOf(scope, record) }));
    return [
      {
        name: 'command',
        variadic: true,
        complete: [...commands, ...Object.keys(scope.tool.definition.topics ?? {})],
      },
    ];
  }
  if (definition.args) return describeArgs(scope, definition.args);
  const types = definition.completionArgtypes?.length ? definition.completionArgtypes : [undefined];
  return types.map((completionType, index) => ({
    name: 'arg',
    ...(completionType && { completionType }),
    ...(index === types.length - 1 && { variadic: true }),
  }));
}
