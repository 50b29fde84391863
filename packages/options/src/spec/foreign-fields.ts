// A program may keep fields of its own on the specs in its lists, and some have names that we use too.

import type { OptionSpec } from '../types/option-spec.js';
import { collects, isNumeric, type RegisteredType } from '../types/registry.js';
import { isExtensions, isText } from './check-spec.js';

const isWritten = (value: unknown) => typeof value === 'string' || typeof value === 'number';

type Fits = (value: unknown, type: RegisteredType) => boolean;

const isBound: Fits = (value, type) => isNumeric(type) && isWritten(value);

/** By field, whether a value applies to an option of this type. */
const FITS: Readonly<Partial<Record<keyof OptionSpec, Fits>>> = {
  min: isBound,
  max: isBound,
  delimiter: (value, type) => isText(value) && collects(type) && type.takesArg,
  implies: (value) => typeof value === 'object' && !Array.isArray(value),
  extensions: isExtensions,
  prompt: isText,
  helpDefault: (value) => value === false || isText(value),
};

/**
 * Removes each field that does not apply to the option's type, such as `min` on a string option.
 */
export function withoutForeignFields(spec: OptionSpec, type: RegisteredType): OptionSpec {
  const foreign = Object.entries(FITS).flatMap(([field, fits]) => {
    const value = spec[field as keyof OptionSpec];
    return value == null || fits(value, type) ? [] : [[field, undefined]];
  });
  return foreign.length === 0 ? spec : { ...spec, ...Object.fromEntries(foreign) };
}
