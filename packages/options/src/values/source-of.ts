import type { Order, Source } from './parse-input.js';

/** Where the value of `opts[key]` came from; `undefined` if it has none. */
export function sourceOf<Opts extends { readonly _order: Order }>(
  opts: Opts,
  key: keyof Opts & string,
): Source | undefined {
  const use = opts._order.find((each) => each.key === key);
  return use?.from ?? (Object.hasOwn(opts, key) ? 'default' : undefined);
}
