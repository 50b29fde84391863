// The values that a spec holds, as help and descriptions may show them.

import { defaultOf, type Option } from '../spec/option-table.js';
import { show } from '../text/visible.js';
import { durationText } from '../types/parse-duration.js';
import { isNumeric } from '../types/registry.js';

function asWritten({ type }: Option, value: unknown): unknown {
  return type.kind === 'duration' && typeof value === 'number' ? durationText(value) : value;
}

/** What a default says of itself, if it, or each item of it, has a `toString()` of its own. */
export function ownText(value: unknown): string | undefined {
  const items: unknown[] = [value].flat();
  const hasText = (item: unknown) =>
    item instanceof Object &&
    ![Date, Array, Function].some((Class) => item instanceof Class) &&
    item.toString !== Object.prototype.toString;
  return items.length > 0 && items.every(hasText) ? items.map(String).join(', ') : undefined;
}

/** The default that help shows, if any. The default 0 of a count is not shown. */
export function shownDefault(option: Option): unknown {
  const { spec, type } = option;
  if (spec.secret || spec.helpDefault != null) return undefined;
  // What `parse` gives may have no text, as a Set has none.
  if (option.form?.parse && !option.form.isJson && show(spec.default) === '{}') return undefined;
  return asWritten(option, type.kind === 'count' ? spec.default : defaultOf(option));
}

export function defaultText(option: Option): string | undefined {
  // The default of a `--no-` flag is obvious, so it is not shown.
  const value = option.negated ? undefined : shownDefault(option);
  return value === undefined ? option.spec.helpDefault || undefined : show(value);
}

/** The same for a description. `parser.help()` keeps dashdash's JSON. */
export function describedDefault(option: Option): string | undefined {
  const { spec } = option;
  const isShown = !spec.secret && spec.helpDefault == null;
  return (isShown ? ownText(defaultOf(option)) : undefined) ?? defaultText(option);
}

export function shownBound(option: Option, field: 'min' | 'max'): number | string | undefined {
  const bound = isNumeric(option.type) ? (option.spec[field] ?? undefined) : undefined;
  return asWritten(option, bound) as number | string | undefined;
}
