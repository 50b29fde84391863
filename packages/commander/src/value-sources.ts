// Finds the option or the argument that each key of `values` names.

import type { ValueSpec } from '@cmdstack/completion';
import type { Command } from './commander-types.js';
import { argumentsOf, findCommand, flagsOf } from './commander-types.js';
import type { CompletionSettings, ValueSource } from './settings.js';

/** By commander's option or argument, the fields that say what Tab offers for it. */
export type Sources = ReadonlyMap<object, ValueSpec>;

function fieldsOf(key: string, source: ValueSource): ValueSpec {
  if (typeof source === 'function' || Array.isArray(source)) return { complete: source };
  const { completionType, extensions } = Object(source);
  if (completionType || extensions) return { completionType, extensions };
  throw new TypeError(
    `values["${key}"] must be a list, a function, or { completionType, extensions }`,
  );
}

function find(program: Command, key: string): object {
  const path = key.trim().split(/\s+/);
  const last = path.pop() as string;
  const command = path.reduce((parent, word) => {
    const found = findCommand(parent, word);
    if (found) return found;
    throw new TypeError(`values["${key}"] names nothing: there is no command "${word}"`);
  }, program);
  const valued = command.options.filter(({ required, optional }) => required || optional);
  const known = new Map<string, object>([
    ...valued.flatMap((option) => flagsOf(option).map((flag) => [flag, option] as const)),
    ...argumentsOf(command).map((argument) => [argument.name(), argument] as const),
  ]);
  const found = known.get(last);
  if (found) return found;
  const hint =
    known.size > 0
      ? `write one of ${[...known.keys()].join(', ')}`
      : 'that command takes no values';
  throw new TypeError(`values["${key}"] names nothing: in place of "${last}", ${hint}`);
}

export function sourcesOf(program: Command, { values = {} }: CompletionSettings): Sources {
  return new Map(
    Object.entries(values).map(([key, source]) => [find(program, key), fieldsOf(key, source)]),
  );
}
