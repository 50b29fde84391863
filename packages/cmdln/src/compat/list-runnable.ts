import type { OptionEntry } from '@cmdstack/options/internal';
import type { ToolFacts } from '../model/definition.js';
import type { Runnable } from '../model/records.js';
import { type Definition, typedAction } from '../run/handler.js';

export type ListSettings = Definition['settings'] &
  Pick<ToolFacts, 'args' | 'oneOf' | 'anyOf' | 'globals'>;

/** What the engine runs for a list of specs: a command's, or those of a `Cmdln` with a `run`. */
export function listRunnable(
  settings: ListSettings,
  options: readonly OptionEntry[],
  more?: Partial<Definition>,
): Runnable {
  const { args, oneOf, anyOf, globals } = settings;
  const declaration = { args, oneOf, anyOf, ...more?.declaration };
  return typedAction({ options, settings, globals, ...more, declaration });
}
