export function sizeOf(data: unknown): number {
  return Buffer.byteLength(JSON.stringify(data));
}

/** Shares out `room`: the small members keep all that they have, and the large ones get equal parts. */
function shrinkObject(data: object, room: number): object {
  const members = Object.entries(data).map(([key, value]) => ({ key, value, size: sizeOf(value) }));
  let left = room - sizeOf(Object.keys(data)) - members.length;
  members
    .toSorted((a, b) => a.size - b.size)
    .forEach((member, index) => {
      member.value = shrink(member.value, left / (members.length - index));
      left -= sizeOf(member.value);
    });
  const kept = members.map(({ key, value }) => [key, value]);
  // With too many keys, it is a map, and is cut as a list is.
  return Object.fromEntries(left >= 0 ? kept : firstItems(Object.entries(data), room));
}

function firstItems<Item>(items: readonly Item[], room: number): Item[] {
  let used = 1;
  const end = items.findIndex((item) => {
    used += sizeOf(item) + 1;
    return used > room;
  });
  return items.slice(0, end < 0 ? undefined : end);
}

/** Data of the same shape in about `room` bytes of JSON: lists lose their last items, and texts their ends. */
export function shrink(data: unknown, room: number): unknown {
  const size = sizeOf(data);
  if (size <= room || data === null) return data;
  if (Array.isArray(data)) return firstItems(data, room);
  if (typeof data === 'object') return shrinkObject(data, room);
  if (typeof data !== 'string' || data === '') return data;
  const length = Math.floor(data.length * Math.min(0.9, Math.max(room, 0) / size));
  return shrink(data.slice(0, length).replace(/[\ud800-\udbff]$/, ''), room);
}
