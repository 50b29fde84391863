import { parseCommandLine } from '@cmdstack/options/script';
import { expectTypeOf } from 'vitest';

const { opts, args } = parseCommandLine({
  options: {
    '-n, --top <n>': { type: 'integer', default: 10 },
    '--mode <mode>': { choices: ['fast', 'safe'] },
  },
  args: { '<files...>': 'What to count.' },
});
expectTypeOf(opts.top).toEqualTypeOf<number>();
expectTypeOf(opts.mode).toEqualTypeOf<'fast' | 'safe' | undefined>();
expectTypeOf(args.files).toEqualTypeOf<string[]>();

// @ts-expect-error: there is no such option.
parseCommandLine({ options: { '--file <file>': '' }, oneOf: [['file', 'url']] });
// @ts-expect-error: the default is not of the type.
parseCommandLine({ options: { '--top <n>': { type: 'integer', default: 'ten' } } });
