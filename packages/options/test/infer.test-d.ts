import { createParser, optionsFromGetopt, Parser, parse, sourceOf } from '@cmdstack/options';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

declare module '@cmdstack/options' {
  interface OptionTypes {
    url: URL;
    // A program's own type of this name wins.
    map: Map<string, number>;
  }
}

const opts = parse({
  options: [
    { group: 'Heading' },
    { names: ['dry-run-now', 'n'], type: 'bool' },
    { name: 'weapon', type: 'string', default: 'sword', complete: (word) => [word.trim()] },
    { name: 'home', type: 'string', default: process.env.HOME },
    { name: 'count', type: 'integer', required: true },
    { name: 'since', type: 'arrayOfDate', default: [] },
    { name: 'level', type: 'string', choices: ['low', 'high'], default: 'low' },
    { name: 'sizes', type: 'arrayOfInteger', choices: [1, 2] },
    { name: 'length', type: 'string', schema: z.string().transform((text) => text.length) },
    {
      name: 'big',
      type: 'string',
      schema: v.pipe(
        v.string(),
        v.transform((text) => BigInt(text)),
      ),
      default: '1',
    },
    { name: 'site', type: 'url' },
  ],
});
expectTypeOf(opts.dry_run_now).toEqualTypeOf<boolean | undefined>();
expectTypeOf(opts.weapon).toEqualTypeOf<string>();
expectTypeOf(opts.home).toEqualTypeOf<string | undefined>();
expectTypeOf(opts.count).toEqualTypeOf<number>();
expectTypeOf(opts.since).toEqualTypeOf<Date[]>();
expectTypeOf(opts.level).toEqualTypeOf<'low' | 'high'>();
expectTypeOf(opts.sizes).toEqualTypeOf<(1 | 2)[] | undefined>();
expectTypeOf(opts.length).toEqualTypeOf<number | undefined>();
expectTypeOf(opts.big).toEqualTypeOf<bigint>();
expectTypeOf(opts.site).toEqualTypeOf<URL | undefined>();
expectTypeOf(opts._args).toEqualTypeOf<string[]>();
// @ts-expect-error: only the first name is a key
opts.n;
// @ts-expect-error: no such key
sourceOf(opts, 'wepon');

expectTypeOf(new Parser({ options: [{ name: 'a', type: 'number' }] }).parse([]).a).toEqualTypeOf<
  number | undefined
>();

const getopt = createParser({ options: optionsFromGetopt('ab:') }).parse();
expectTypeOf(getopt.a).toEqualTypeOf<boolean | undefined>();
expectTypeOf(getopt.b).toEqualTypeOf<string | undefined>();

// Specs kept in a variable have lost their literal types, so their values are unchecked.
const loose = [
  { names: ['a'], type: 'bool' },
  { name: 'b', type: 'string', default: 'x' },
  { group: '' },
];
expectTypeOf(parse({ options: loose }).a).toBeAny();
expectTypeOf(parse({ options: loose })._args).toEqualTypeOf<string[]>();

// Each mistake is reported on its own line.
parse({
  options: [
    {
      name: 'a',
      // @ts-expect-error: no such type
      type: 'strng',
    },
    {
      name: 'b',
      type: 'number',
      // @ts-expect-error: not a number
      default: 'x',
    },
    {
      name: 'c',
      type: 'string',
      choices: ['low'],
      // @ts-expect-error: not a choice
      default: 'high',
    },
    {
      name: 'd',
      type: 'string',
      // @ts-expect-error: no such field
      requierd: true,
    },
  ],
});

const newer = parse({
  options: [
    { name: 'v', type: 'count', max: 3, implies: { wait: '1s' } },
    { name: 'wait', type: 'duration', default: '30s', min: '1s' },
    { name: 'own', type: 'map' },
    { name: 'color', type: 'string', choices: ['always', 'never'], preset: 'always' },
    { names: ['file', 'f'], type: 'string' },
    { name: 'from-url', type: 'string' },
    { name: 'stdin', type: 'bool' },
  ],
  oneOf: [['f', 'from-url', 'stdin']],
});
expectTypeOf([newer.v, newer.wait]).toEqualTypeOf<number[]>();
expectTypeOf(newer.own).toEqualTypeOf<Map<string, number> | undefined>();
if (newer.file !== undefined) expectTypeOf(newer.from_url).toBeUndefined();
else if (!newer.stdin) expectTypeOf(newer.from_url).toEqualTypeOf<string>();

// @ts-expect-error: no such option
parse({ options: [{ name: 'a', type: 'bool' }], oneOf: [['a', 'b']] });
// @ts-expect-error: no such option
parse({ options: [{ name: 'a', type: 'bool', implies: { b: true } }] });
// @ts-expect-error: a flag has no preset
parse({ options: [{ name: 'a', type: 'bool', preset: 'x' }] });
// @ts-expect-error: not a choice
parse({ options: [{ name: 'a', type: 'string', choices: ['x'], preset: 'y' }] });
// @ts-expect-error: not a list
parse({ options: [{ name: 'a', type: 'string', delimiter: ',' }] });
// @ts-expect-error: not a number
parse({ options: [{ name: 'a', type: 'string', min: 1 }] });
