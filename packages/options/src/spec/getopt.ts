import type { OptionSpec } from '../types/option-spec.js';

type Getopt<Text> = string extends Text
  ? OptionSpec[]
  : Text extends `${infer Name}${infer Rest}`
    ? Rest extends `:${infer After}`
      ? [{ name: Name; type: 'string' }, ...Getopt<After>]
      : [{ name: Name; type: 'bool' }, ...Getopt<Rest>]
    : [];

/** Makes specs from a getopt string. In `'ab:c'`, `-a` and `-c` are flags, and `-b` takes a value. */
export function optionsFromGetopt<const Text extends string>(text: Text): Getopt<Text> {
  if (typeof text !== 'string' || !/^(?:[^\s:+-]:?)*$/.test(text)) {
    throw new TypeError(`getopt string is not letters, each with at most one ":": "${text}"`);
  }
  const options = [...text.matchAll(/(.)(:?)/g)].map(([, name, colon]) => ({
    name,
    type: colon ? 'string' : 'bool',
  }));
  return options as Getopt<Text>;
}
