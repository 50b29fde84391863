import { checkSettings } from '../spec/check-settings.js';
import { type Lazy, LISTING_KINDS, type Listing } from '../spec/command-settings.js';

type Load = () => PromiseLike<{ readonly default: object }>;

export class LazyCommand implements Lazy {
  constructor(
    readonly listing: Listing,
    readonly load: Load,
  ) {}

  get [Symbol.toStringTag]() {
    return 'Lazy' as const;
  }
}

/**
 * Defers a module, whose default export is a `command()` or a `Cmdln`. Lists, aliases and `hidden`
 * come from `listing`, so that they load nothing.
 */
export function lazy(listing: Listing, load: Load): Lazy {
  checkSettings('lazy', listing, LISTING_KINDS);
  if (typeof load !== 'function') {
    throw new TypeError('lazy: the second argument must be a function');
  }
  return new LazyCommand(listing, load);
}
