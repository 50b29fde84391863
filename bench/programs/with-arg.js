import arg from 'arg';
import { repeated } from '../measure.js';
import { words } from './ten-words.js';

/** Defines the five options with arg, and parses the ten words. */
export const withArg = repeated(
  4000,
  () =>
    arg(
      {
        '--verbose': Boolean,
        '-v': '--verbose',
        '--file': String,
        '-f': '--file',
        '--count': Number,
        '--dry-run': Boolean,
        '-n': '--dry-run',
        '--tag': [String],
      },
      { argv: words },
    ),
  (opts) => ['--verbose', '--file', '--count', '--dry-run', '--tag', '_'].map((key) => opts[key]),
);
