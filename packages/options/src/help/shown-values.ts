// The values that a spec holds, as help and descriptions may show them.

import { defaultOf, type Option } from '../spec/option-table.js';
import { show } from '../text/show.js';
import { durationText } from '../types/parse-duration.js';
import { isMeasure } from '../types/registry.js';

function asWritten({ type }: Option, value: unknown): unknown {
  return type.kind === 'duration' && typeof value === 'number' ? durationText(value) : value;
}

/** `undefined` if there is none to show. That a count starts at 0 goes without saying. */
export function shownDefault(option: Option): unknown {
  const { spec, type } = option;
  if (spec.secret || spec.helpDefault != null) return undefined;
  return asWritten(option, type.kind === 'count' ? spec.default : defaultOf(option));
}

export function defaultText(option: Option): string | undefined {
  // That `--no-cache` leaves the cache on goes without saying, too.
  const value = option.negated ? undefined : shownDefault(option);
  return value === undefined ? option.spec.helpDefault || undefined : show(value);
}

export function shownBound(option: Option, field: 'min' | 'max'): number | string | undefined {
  const bound = isMeasure(option.type) ? (option.spec[field] ?? undefined) : undefined;
  return asWritten(option, bound) as number | string | undefined;
}
