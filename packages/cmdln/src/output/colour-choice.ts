// Lets help, errors and tables obey `colors()`, without loading it in a tool that has none.

import { ownerOf } from '../model/options.js';
import type { Scope } from '../model/records.js';
import { scopePath } from '../model/scope.js';

/** Where the record of that resource keeps its `ColourChooser`. */
export const CHOOSE_COLOUR = Symbol.for('cmdstack.chooseColour');

/** Gives `undefined` if the stream and the environment decide. */
export type ColourChooser = (scope: Scope) => boolean | undefined;

/** What `--color` says, if this tool or one above it has that resource. */
export function chosenColour(scope: Scope): boolean | undefined {
  for (const entry of scopePath(scope).flatMap(({ tool }) => tool.definition.options)) {
    const choose: ColourChooser | undefined = Object(ownerOf(entry)?.resource)[CHOOSE_COLOUR];
    if (choose) return choose(scope);
  }
  return undefined;
}
