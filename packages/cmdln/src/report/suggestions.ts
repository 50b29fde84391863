// What may have been meant. A parser knows only its own options, so the rest of the tool is tried here.

import { OptionParseError, suggest } from '@cmdstack/options/internal';
import type { Origin } from '../core/records.js';
import { globalOptions } from '../help/visible-options.js';
import { namesOf } from '../spec/built-in-options.js';
import type { Failure } from './failure.js';

export function parseErrorOf({ jse_cause: cause }: Failure): OptionParseError | undefined {
  return cause instanceof OptionParseError ? cause : undefined;
}

export function suggestionsFor(
  cause: OptionParseError | undefined,
  { scope, record }: Origin,
): readonly string[] {
  if (!cause || cause.suggestions.length > 0) return cause?.suggestions ?? [];
  if (cause.code === 'UnknownOption') {
    const globals = globalOptions(record ? scope : scope.parent).filter(({ hidden }) => !hidden);
    const names = globals.flatMap(namesOf).filter((name) => name.length > 1);
    return suggest(cause.option.replace(/^--?/, ''), names).map((name) => `--${name}`);
  }
  const key = cause.option.slice(cause.option.lastIndexOf('.') + 1);
  const isSection = cause.code === 'UnknownConfigKey' && !record;
  return isSection ? suggest(key, scope.tool.records.keys()) : [];
}
