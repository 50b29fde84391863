// A program written against @types/dashdash.
import type * as named from '@cmdstack/options';
import dashdash from '@cmdstack/options';
import { expectTypeOf } from 'vitest';

const options: dashdash.Option[] = [
  { names: ['file', 'f'], type: 'string', env: ['FILE'] },
  { name: 'count', type: 'integer', default: '1' },
];
const entries: (named.Option | named.Group)[] = [{ group: 'Main' }, ...options];
const settings: dashdash.ParserConfiguration = { options: entries };

const parser: dashdash.Parser = dashdash.createParser(settings);
const results: dashdash.Results = parser.parse(process.argv);
export const file: string = results.file.trim();
export const count: number = dashdash.parse({ options }).count;
expectTypeOf<named.Results['_args']>().toEqualTypeOf<string[]>();

const loud: dashdash.OptionType = {
  name: 'loud',
  takesArg: true,
  helpArg: 'TEXT',
  parseArg: (_option: dashdash.Option, _optstr: string, arg: string) => arg.toUpperCase(),
};
dashdash.addOptionType(loud);
expectTypeOf(dashdash.getOptionType('string').takesArg).toEqualTypeOf<boolean>();
