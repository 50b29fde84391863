import type { OptionEntry } from '@cmdstack/options/internal';

/** How a tool asks its questions. `menus()` makes one. */
export interface Prompts {
  readonly [Symbol.toStringTag]: 'Prompts';
  /** @internal Adds the options that go with it to those of its tool. */
  withOptions(options: readonly OptionEntry[]): readonly OptionEntry[];
}
