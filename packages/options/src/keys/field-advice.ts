// What to write in place of the fields that people try. The compiler and the run-time check both say it.

const NAMES = 'list every name in the key, as in -f, --force';
export const BRACKETS =
  'say it in the key: <name> is required, [name] is optional, and <names...> is a list';

export const FIELD_ADVICE = {
  description: 'write desc',
  describe: 'write desc',
  help: 'write desc',
  defaultValue: 'write default',
  alias: NAMES,
  aliases: NAMES,
  short: NAMES,
  name: NAMES,
  names: NAMES,
  helpArg: BRACKETS,
  optional: BRACKETS,
  variadic: BRACKETS,
  negatable: 'say it in the key, as in --[no-]color',
  afterDashes: 'say it in the key, as in -- [words...]',
  mandatory: 'write required',
  argParser: 'write type, or schema',
} as const;
