// Suggestions for a mistyped option or config key. A parser knows only its own options, so the rest
// of the tool is searched here.

import { builtInName, OptionParseError, suggest } from '@cmdstack/options/internal';
import { lookUpCommand } from '../model/commands.js';
import type { Definition } from '../model/definition.js';
import { flagsOf, isOption, namesOf } from '../model/options.js';
import { globalOptions } from '../model/options-in-scope.js';
import type { Origin, Scope } from '../model/records.js';
import { childScope, fullName, scopePath } from '../model/scope.js';
import type { Failure } from './failure.js';

export function parseErrorOf({ jse_cause: cause }: Failure): OptionParseError | undefined {
  return cause instanceof OptionParseError ? cause : undefined;
}

export function suggestionsFor(
  cause: OptionParseError | undefined,
  { scope, record }: Origin,
): readonly string[] {
  if (!cause || cause.suggestions.length > 0) return cause?.suggestions ?? [];
  if (cause.code === 'UnknownOption') {
    const globals = globalOptions(record ? scope : scope.parent).filter(({ hidden }) => !hidden);
    const names = globals.flatMap(namesOf).filter((name) => name.length > 1);
    return suggest(cause.option.replace(/^--?/, ''), names).map((name) => `--${name}`);
  }
  const key = cause.option.slice(cause.option.lastIndexOf('.') + 1);
  const isSection = cause.code === 'UnknownConfigKey' && !record;
  return isSection ? suggest(key, scope.tool.commands.keys()) : [];
}

const MAX_OWNERS = 3;

function has({ options = [] }: Definition, name: string): boolean {
  return options
    .filter(isOption)
    .filter((spec) => !spec.hidden && builtInName(spec) !== 'help')
    .some((spec) => flagsOf(spec).includes(name));
}

/** Loads the lazy commands that the words name, as one of them may be the owner. */
export async function loadNamed(scope: Scope): Promise<void> {
  let inner = scope;
  for (const word of scope.run.words) {
    const found = lookUpCommand(inner, word);
    const record = (await found?.load?.().catch(() => undefined)) ?? found;
    if (record?.tool) inner = childScope(inner, record.name, record.tool);
  }
}

/** The full names of the commands under a tool that have it, and whether the words name each. */
function ownersBelow(scope: Scope, name: string): { owner: string; isNamed: boolean }[] {
  const named = new Set(scope.run.words.map((word) => lookUpCommand(scope, word)?.name));
  return [...scope.tool.commands.values()].flatMap((listed) => {
    const record = listed.loaded ?? listed;
    if (record.definition.hidden || record.definition.skipsSetup) return [];
    const own = { owner: `${fullName(scope)} ${record.name}`, isNamed: named.has(record.name) };
    const below = record.tool ? ownersBelow(childScope(scope, record.name, record.tool), name) : [];
    return [...(has(record.definition, name) ? [own] : []), ...below];
  });
}

/** A sentence that says where a flag belongs; empty if no other command has it. */
export function ownerHint(flag: string, { scope, record }: Origin): string {
  const name = flag.replace(/^--?/, '');
  const above = scopePath(record ? scope : scope.parent).findLast(({ tool }) =>
    has(tool.definition, name),
  );
  if (above)
    return `${flag} is an option of "${fullName(above)}", so it goes before "${above.command}".`;

  const found = ownersBelow(scope, name);
  const named = record ? undefined : found.findLast(({ isNamed }) => isNamed);
  if (named) return `${flag} is an option of "${named.owner}", so it goes after that.`;
  const owners = found.slice(0, MAX_OWNERS).map(({ owner }) => `"${owner}"`);
  return owners.length > 0 ? `${flag} is an option of ${owners.join(', ')}.` : '';
}
