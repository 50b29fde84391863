import { loadHelp } from './help/load-help.js';
import { partLoader } from './loading/part-loader.js';
import { included, loaded } from './loading/parts.js';
import { valueReader } from './parse/parse-value.js';
import { flagOf, mainFlag } from './spec/option-spec.js';
import { keyOf } from './spec/option-table.js';
import {
  cutOptionWord,
  isKnownOptionWord,
  isOptionWord,
  misprintedName,
  takesOf,
} from './spec/option-word.js';
import { loadText } from './text/load-text.js';
import { flagValue } from './types/flag-words.js';
import { collects, findType } from './types/registry.js';

/** What cmdstack's own packages share. It may change in any release. */
export const internal = {
  collects,
  cutOptionWord,
  findType,
  flagOf,
  flagValue,
  included,
  isKnownOptionWord,
  isOptionWord,
  keyOf,
  loadHelp,
  loadText,
  mainFlag,
  misprintedName,
  partLoader,
  takesOf,
  valueReader,
};
loaded['./index.cjs'] = { internal };
