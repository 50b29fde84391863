// A tool may have hundreds of commands, and a run uses one. So each command's options are checked when
// it is defined, but most get their parser only when it runs.

import { builtInName } from '../spec/built-in.js';
import { checkFields } from '../spec/check-spec.js';
import { hasRules } from '../spec/fields.js';
import { formOf, typeOf } from '../spec/form.js';
import { listOf, namesOf, type OptionEntry, type OptionSpec } from '../types/option-spec.js';
import { BaseParser, type BaseSettings } from './base-parser.js';

/** Adds names to a set. It returns false if one was there already. */
function addNew(seen: Set<string>, names: readonly string[]): boolean {
  const count = seen.size + names.length;
  for (let at = 0; at < names.length; at++) seen.add(names[at] as string);
  return seen.size === count;
}

/**
 * Whether a parser is sure to accept these specs. If not, only making one can tell. A list of the
 * program's own is never sure, as the program could still change it.
 *
 * @throws {TypeError} as the parser would, if a field is wrong.
 */
export function areSound(options: readonly OptionEntry[]): boolean {
  const seen = new Set<string>();
  for (let at = 0; at < options.length; at++) {
    const spec = options[at] as OptionSpec;
    const form = spec && formOf(spec);
    const type = (form || (spec && builtInName(spec))) && typeOf(spec);
    if (!type || form?.oldNames || hasRules(spec, type)) return false;
    checkFields(spec, type);
    const names = namesOf(spec);
    if (!addNew(seen, names)) return false;
    if (
      spec.negatable &&
      !addNew(
        seen,
        names.map((name) => `no-${name}`),
      )
    )
      return false;
    if (spec.env && !addNew(seen, listOf(spec.env))) return false;
  }
  return true;
}

/** Throws now if a spec is wrong, and gives a function that gives the parser. */
export function deferredParser(settings: BaseSettings): () => BaseParser {
  const { options, oneOf, anyOf } = settings;
  const mayWait = !(oneOf ?? anyOf) && Array.isArray(options) && areSound(options);
  let parser = mayWait ? undefined : new BaseParser(settings);
  return () => {
    parser ??= new BaseParser(settings);
    return parser;
  };
}
