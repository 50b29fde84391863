import type { Option } from '../spec/option-table.js';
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
