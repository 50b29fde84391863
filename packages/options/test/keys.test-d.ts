import { createParser, parse } from '@cmdstack/options';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

const { _args, _order, ...opts } = createParser({
  options: {
    '-n, --dry-run': 'A flag.',
    '--no-cache': '',
    '--[no-]color': '',
    '--no-out': '',
    '--out <dir>': '',
    '--host [name]': { complete: (word) => [word.trim()] },
    '--port [n]': { type: 'integer', preset: 80, default: 1 },
    '--when[=when]': '',
    '--input <files...>': '',
    '--more [files...]': '',
    '--size <w> <h>': { type: 'number', required: true },
    '-t <tag>': { multiple: true, choices: ['a', 'b'] },
    '-v': { type: 'count' },
    '--site <url>': { schema: z.url().transform((text) => new URL(text)) },
    '--coverage.out-dir <dir>': { type: 'path' },
  },
}).parse();

expectTypeOf(opts).branded.toEqualTypeOf<{
  dryRun?: boolean;
  cache: boolean;
  color?: boolean;
  out?: string | false;
  host?: string | true;
  port: number;
  when?: string | true;
  input?: string[];
  more?: string[] | true;
  size: [number, number];
  t?: ('a' | 'b')[];
  v: number;
  site?: URL;
  coverage: { outDir?: string };
}>();

const one = parse({
  options: { '--file <f>': '', '--base-url <u>': '' },
  oneOf: [['file', 'base-url']],
});
expectTypeOf(one.file === undefined ? one.baseUrl : one.file).toEqualTypeOf<string>();

const widened = { '--limit <n>': { type: 'integer' } };
// @ts-expect-error Without `as const`, its type is not known.
createParser({ options: widened });
// @ts-expect-error
createParser({ options: { out: '' } });
// @ts-expect-error
createParser({ options: { '--out <dir>': { type: 'integer', default: 'a' } } });
