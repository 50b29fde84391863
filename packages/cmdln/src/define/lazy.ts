import { checkSettings } from '../spec/check-settings.js';
import { type Lazy, LISTING_KINDS, type Listing } from '../spec/command-basics.js';

export const LAZY = Symbol.for('cmdstack.lazy');

export interface Deferred {
  readonly listing: Listing;
  load(): PromiseLike<{ readonly default: object }>;
}

/**
 * Defers a module, whose default export is a command or a tool. Lists, aliases and `hidden` come from
 * `listing`, so that they load nothing.
 */
export function lazy(
  listing: Listing,
  load: () => PromiseLike<{ readonly default: object }>,
): Lazy {
  checkSettings('lazy', listing, LISTING_KINDS);
  if (typeof load !== 'function') {
    throw new TypeError('lazy: the second argument must be a function');
  }
  const command = { [Symbol.toStringTag]: 'Lazy', [LAZY]: { listing, load } } as const;
  return command;
}
