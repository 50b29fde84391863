const isStatus = (value: unknown) => value === ((value as number) & 0xff);

const KINDS = {
  'a string': (value: unknown) => typeof value === 'string',
  'a number': (value: unknown) => typeof value === 'number',
  'a status from 0 to 255': isStatus,
  'a status from 1 to 255': (value: unknown) => isStatus(value) && value !== 0,
  'true or false': (value: unknown) => typeof value === 'boolean',
  'true or a string': (value: unknown) => typeof value === 'boolean' || typeof value === 'string',
  'a function': (value: unknown) => typeof value === 'function',
  'an object': (value: unknown) => typeof value === 'object',
  'an object or a function': (value: unknown) =>
    typeof value === 'object' || typeof value === 'function',
  'a list': Array.isArray,
  'a list or a function': (value: unknown) => Array.isArray(value) || typeof value === 'function',
  'a list of strings': (value: unknown) =>
    Array.isArray(value) && value.every((item) => typeof item === 'string'),
};

export type Kind = keyof typeof KINDS;

export type Kinds<Settings> = { readonly [Field in keyof Settings]?: Kind | undefined };

/** Throws for the first field that is set, and is not of its kind. `owner` starts the message. */
export function checkSettings<Settings>(
  owner: string,
  settings: Settings,
  kinds: Kinds<NoInfer<Settings>>,
): void {
  if (typeof settings !== 'object' || settings === null) {
    throw new TypeError(`${owner}: the settings must be an object`);
  }
  for (const field in settings) {
    const kind = (kinds as Kinds<Settings>)[field];
    if (typeof kind === 'string' && settings[field] != null && !KINDS[kind](settings[field])) {
      throw new TypeError(`${owner}: "${field}" must be ${kind}`);
    }
  }
}
