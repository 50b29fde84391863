import type { Option } from '../spec/option-table.js';

/** A value that a spec holds, such as its default, as a result may have it: read, and not shared. */
export function ownValue(option: Option, written: unknown): unknown {
  const { type, key, form } = option;
  if (Array.isArray(written))
    return form ? written.map((item) => ownValue(option, item)) : written.slice();
  if (type.kind === 'map' && typeof written === 'object' && written) return { ...written };
  const isDurationText = type.kind === 'duration' && typeof written === 'string';
  return isDurationText ? type.parseAlone?.(undefined, key, written) : written;
}
