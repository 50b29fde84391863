// The descriptions of a command's options and args.
import type {
  ArgSpec as ArgDescription,
  CompleteFunction,
  OptionSpec as OptionDescription,
  ValueSpec,
} from '@cmdstack/completion';
import { describeOptions, internal, type NameSets, type OptionEntry } from '@cmdstack/options';
import { summaryOf } from '../help/listing.js';
import { optionNamed } from '../help/visible-options.js';
import { listedWords } from '../run/find-command.js';
import type { Scope } from '../run/scope.js';
import { asOption, takesMany } from '../spec/args.js';
import { builtInName, isOption } from '../spec/built-in-options.js';
import type { CommandRecord, Declaration } from '../spec/command-record.js';
import type { ArgSpec } from '../spec/spec-types.js';
import { optionsSoFar } from './options-so-far.js';

/** Gives a `complete` function the options so far, which only the tool can work out. */
function supplyOpts(scope: Scope, description: ValueSpec): void {
  const { complete } = description;
  if (typeof complete !== 'function') return;
  const value: CompleteFunction = async (word, context) =>
    complete(word, { ...context, opts: await optionsSoFar(scope, context.words) });
  Object.defineProperty(description, 'complete', { value });
}

export function describeOwnOptions(
  scope: Scope,
  entries: readonly OptionEntry[],
): OptionDescription[] {
  const specs = entries.filter(isOption);
  return describeOptions(specs).map((description, index) => {
    supplyOpts(scope, description);
    return Object.assign(
      description,
      builtInName(specs[index] as OptionEntry) && { builtIn: true },
    );
  });
}

export function describeArgs(scope: Scope, args: readonly ArgSpec[] = []): ArgDescription[] {
  return describeOptions(args.map(asOption)).map((description, index) => {
    const arg = args[index] as ArgSpec;
    supplyOpts(scope, description);
    // Copying would drop the fields that are not enumerable.
    for (const field of ['names', 'takesArg', 'helpArg'])
      Reflect.deleteProperty(description, field);
    const place = {
      ...(takesMany(arg) && { variadic: true }),
      ...(arg.afterDashes && { afterDashes: true }),
    };
    return Object.assign(description, { name: arg.name }, place);
  });
}

export function describeSets(options: readonly OptionEntry[] = [], { oneOf, anyOf }: Declaration) {
  const mainName = (name: string) =>
    internal.mainFlag(optionNamed(options, name)).replace(/^--?/, '');
  const described = (sets: NameSets | undefined) => sets?.map((names) => names.map(mainName));
  return { oneOf: described(oneOf), anyOf: described(anyOf) };
}

/** The args of any kind of command. */
export function argsOf(
  scope: Scope,
  { facts, declaration, handler }: CommandRecord,
): ArgDescription[] {
  const { subclass, settings } = scope.tool;
  if (handler === subclass.helpMethod) {
    const commands = listedWords(scope.tool)
      .filter(([word]) => word !== '?')
      .map(([value, record]) => ({ value, description: summaryOf(scope, record) }));
    return [
      {
        name: 'command',
        variadic: true,
        complete: [...commands, ...Object.keys(settings.topics ?? {})],
      },
    ];
  }
  if (declaration) return describeArgs(scope, declaration.args);
  const types = facts.completionArgtypes?.length ? facts.completionArgtypes : [undefined];
  return types.map((completionType, index) => ({
    name: 'arg',
    ...(completionType && { completionType }),
    ...(index === types.length - 1 && { variadic: true }),
  }));
}
