import type { Option } from '../spec/option-table.js';

/** A value that a spec holds, such as its default, as a result may have it: read, and not shared. */
export function ownValue({ type, key }: Option, written: unknown): unknown {
  if (Array.isArray(written)) return written.slice();
  if (type.kind === 'map' && written) return { ...written };
  const isDurationText = type.kind === 'duration' && typeof written === 'string';
  return isDurationText ? type.parseAlone?.(undefined, key, written) : written;
}
