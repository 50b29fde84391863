import type { Option } from '../spec/option-table.js';

/**
 * Copies a value from a spec, such as its default, for a result. A duration's text becomes
 * milliseconds.
 */
export function copyValue(option: Option, written: unknown): unknown {
  const { type, key, form } = option;
  if (Array.isArray(written))
    return form ? written.map((item) => copyValue(option, item)) : written.slice();
  if (type.kind === 'map' && typeof written === 'object' && written) return { ...written };
  const isDurationText = type.kind === 'duration' && typeof written === 'string';
  return isDurationText ? type.parseAlone?.(undefined, key, written) : written;
}
