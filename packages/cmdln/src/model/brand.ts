// A program may load two copies of this package, and hand the objects of one to the other. So each
// object holds its record under a shared symbol, with the number of the format that the record has.

/** Raise this when a record changes so that the code of an earlier release would misread it. */
export const RECORD_FORMAT = 2;

const RECORD = Symbol.for('cmdstack.record');

type Kind = 'command' | 'lazy' | 'tool' | 'resource';

interface Brand {
  readonly format: number;
  readonly kind: Kind;
  readonly record: unknown;
}

export function mixedVersions(made: number, read: number): TypeError {
  return new TypeError(
    `two versions of cmdstack are in use: one made this in format ${made}, and the other reads format ${read}; install one version (npm ls cmdstack @cmdstack/cmdln shows them)`,
  );
}

/** Format 1 had no number, and one symbol for each kind. */
const FORMAT_1 = ['command', 'lazy', 'tool', 'resource'].map((kind) =>
  Symbol.for(`cmdstack.${kind}`),
);

/** Stands where a copy that reads format 1 looks, so that it fails with our message. */
export function refuseFormat1(): never {
  throw mixedVersions(RECORD_FORMAT, 1);
}

const GUARDS = Object.fromEntries(
  FORMAT_1.map((key) => [key, { get: refuseFormat1, configurable: true }]),
);

const GUARDED: object = Object.create(Object.prototype, GUARDS);

/** Makes the object that a program has for a record. */
export function handleFor<const Fields extends object>(
  kind: Kind,
  record: unknown,
  fields: Fields,
): Fields {
  const brand: Brand = { format: RECORD_FORMAT, kind, record };
  return Object.assign(Object.create(GUARDED), fields, { [RECORD]: brand });
}

/** Puts a record on an object that exists already. */
export function attachRecord(kind: Kind, record: unknown, handle: object): void {
  const brand: Brand = { format: RECORD_FORMAT, kind, record };
  Object.defineProperties(handle, { ...GUARDS, [RECORD]: { value: brand, configurable: true } });
}

/** The record of one kind that a value holds. It throws if that has another format. */
export function recordIn<Record>(kind: Kind, value: unknown): Record | undefined {
  const holder = Object(value);
  const brand: Brand | undefined = holder[RECORD];
  const format = brand?.format ?? (FORMAT_1.some((key) => key in holder) ? 1 : RECORD_FORMAT);
  if (format !== RECORD_FORMAT) throw mixedVersions(format, RECORD_FORMAT);
  return brand?.kind === kind ? (brand.record as Record) : undefined;
}
