import { text } from '@clack/prompts';
import { type Callback, Cmdln, command, lazy, main, option, UsageError } from '@cmdstack/cmdln';
import { configFile } from '@cmdstack/cmdln/config';
import { sourceOf } from '@cmdstack/options';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

declare module '@cmdstack/cmdln' {
  interface RunState {
    started: Date;
  }
}

const globals = [{ names: ['verbose', 'v'], type: 'bool', global: true }] as const;

const crush = command({
  globals,
  options: [
    { names: ['weapon', 'w'], type: 'string', default: 'sword' },
    { name: 'dry-run', type: 'bool' },
  ],
  args: [
    { name: 'first-enemy', complete: (word) => [word.trim()] },
    { name: 'count', type: 'integer', default: 1 },
    { name: 'mode', choices: ['a', 'b'], optional: true },
    { name: 'sizes', variadic: true, schema: z.string().transform(Number), default: ['1'] },
  ],
  around: ({ opts }, next) => (opts.weapon.length > 0 ? next() : 1),
  run({ opts, args, globals, state }) {
    expectTypeOf(opts.weapon).toEqualTypeOf<string>();
    expectTypeOf(opts.dry_run).toEqualTypeOf<boolean | undefined>();
    expectTypeOf(args).toEqualTypeOf<{
      first_enemy: string;
      count: number;
      mode: 'a' | 'b' | undefined;
      sizes: number[];
    }>();
    expectTypeOf(globals.verbose).toEqualTypeOf<boolean | undefined>();
    expectTypeOf(state.started).toEqualTypeOf<Date>();
    sourceOf(globals, 'verbose');
    // @ts-expect-error: no such option
    opts.wepon;
  },
});

command({
  run({ args, globals }) {
    expectTypeOf(globals.anything).toBeUnknown();
    // @ts-expect-error: it has no args
    args.anything;
  },
});

main(
  new Cmdln({
    options: [{ name: 'profile', type: 'string', required: true }],
    args: [{ name: 'files', type: 'arrayOfString' }],
    config: async ({ opts }) => {
      expectTypeOf(opts.profile).toEqualTypeOf<string | undefined>();
      return {};
    },
    run({ opts, args }) {
      expectTypeOf(opts.profile).toEqualTypeOf<string>();
      expectTypeOf(args.files).toEqualTypeOf<string[]>();
    },
    commands: {
      crush,
      group: new Cmdln({ commands: {} }),
      later: lazy({}, async () => ({ default: crush })),
    },
  }),
);

command({
  args: [
    {
      name: 'a',
      type: 'integer',
      // @ts-expect-error: not a number
      default: 'x',
    },
    {
      name: 'b',
      // @ts-expect-error: no such field
      varadic: true,
    },
  ],
  run() {},
});
// @ts-expect-error: it has no handler
command({ desc: 'Nothing.' });
// @ts-expect-error: not made by command()
new Cmdln({ commands: { a: { run() {} } } });
// @ts-expect-error: the module has no default export
lazy({}, async () => ({ named: crush }));
// @ts-expect-error: no such type
option({ name: 'a', type: 'boolean' });

class Refusal extends UsageError {}

export class Subclass extends Cmdln {
  config = { own: true };
  constructor() {
    super({ name: 'tool', options: [{ name: 'v', type: 'bool' }] });
  }
  override init(opts: Cmdln['opts'], args: string[], done: Callback) {
    super.init(opts, args, opts.v ? done : () => done(new Refusal('no')));
  }
}

command({
  options: [
    { names: ['file', 'f'], type: 'string' },
    { name: 'url', type: 'string' },
    { name: 'env', type: 'map' },
  ],
  oneOf: [['file', 'url']],
  args: [
    { name: 'sources', variadic: true, required: true },
    { name: 'wait', type: 'duration', max: '1h' },
    { name: 'paths', afterDashes: true },
  ],
  async run({ opts, args, stdin, stderr }) {
    expectTypeOf(args).toEqualTypeOf<{ sources: string[]; wait: number; paths: string[] }>();
    expectTypeOf(opts.env).toEqualTypeOf<Record<string, string> | undefined>();
    await text({ message: 'Name?', input: stdin, output: stderr });
    return { source: opts.file === undefined ? opts.url : opts.file };
  },
  format(value) {
    expectTypeOf(value).toEqualTypeOf<{ source: string }>();
    return value.source;
  },
});

const output = z.object({ count: z.number() });
command({ output, run: () => ({ count: 1 }), format: ({ count }) => count.toFixed() });
// @ts-expect-error: not what `output` describes
command({ output, run: () => ({ count: 'one' }), format: () => '' });
// @ts-expect-error: no such option
command({ options: [{ name: 'a', type: 'bool' }], anyOf: [['a', 'b']], run() {} });

// A handler may return a status on one path, and nothing or a promise on another.
command({ run: ({ env }) => (env.A ? 1 : env.B ? Promise.resolve('text') : undefined) });

new Cmdln({
  options: [{ name: 'config', type: 'string' }],
  config: configFile({ name: 'tool', option: 'config' }),
  commands: {},
});
