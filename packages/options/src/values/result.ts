// Builds the object that a parse returns, and tells where each of its values came from.

import type { Option } from '../spec/option-table.js';
import type { Order, Source } from './parse-input.js';
import { define } from './values.js';

/** Moves each value whose key has dots, such as `coverage.dir`, into an object. That is made in any case. */
export function nest(options: readonly Option[], opts: Record<string, unknown>): void {
  for (const { key } of options) {
    const path = key.split('.');
    const last = path.pop() as string;
    let holder = opts;
    for (const step of path) {
      if (!Object.hasOwn(holder, step)) define(holder, step, {});
      holder = holder[step] as typeof holder;
    }
    if (Object.hasOwn(opts, key)) define(holder, last, opts[key]);
    delete opts[key];
  }
}

const ORDER = Symbol.for('cmdstack.order');

type Values = Readonly<Record<string, unknown>>;

/** The same values, less `_args`, `_order` and the keys `leftOut`. `sourceOf` still works on them. */
export function plainValues(opts: Values, leftOut: readonly string[] = []): Values {
  const { _args, _order, ...values }: Record<string, unknown> = opts;
  for (const key of leftOut) delete values[key];
  return Object.defineProperty(values, ORDER, { value: _order });
}

/** `undefined` if these are not the values that a parse gave. */
export function orderOf(opts: object): Order | undefined {
  return Reflect.get(opts, ORDER) ?? Reflect.get(opts, '_order');
}

function has(values: unknown, key: string): boolean {
  if (typeof values !== 'object' || values === null) return false;
  const [head = '', ...rest] = key.split('.');
  if (Object.hasOwn(values, key)) return true;
  return (
    rest.length > 0 && Object.hasOwn(values, head) && has(Reflect.get(values, head), rest.join('.'))
  );
}

/**
 * Where the value of `opts[key]` came from; `undefined` if it has none. A nested key is written with
 * dots, as `'coverage.dir'`.
 */
export function sourceOf<Opts extends object>(
  opts: Opts,
  key: (keyof Opts & string) | `${keyof Opts & string}.${string}`,
): Source | undefined {
  const order = orderOf(opts);
  if (!order) throw new TypeError('sourceOf() takes the opts that a parse gave, and not a copy');
  return order.find((use) => use.key === key)?.from ?? (has(opts, key) ? 'default' : undefined);
}
