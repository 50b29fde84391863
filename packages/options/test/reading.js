import { OptionParseError, parse } from '@cmdstack/options';
import { expect } from 'vitest';

export const read = (options, argv, input) => parse({ options, argv, slice: 0, env: {}, ...input });

export function failure(...args) {
  try {
    read(...args);
  } catch (error) {
    expect(error).toBeInstanceOf(OptionParseError);
    return { message: error.message, ...error };
  }
  throw new Error('the parse succeeded');
}
