import { Cmdln, command as listCommand } from '@cmdstack/cmdln';
import { configFile } from '@cmdstack/cmdln/config';
import { runCli } from '@cmdstack/cmdln/testing';
import {
  command,
  completionOption,
  lazy,
  main,
  resource,
  sourceOf,
  tool,
} from '@cmdstack/cmdln/tool';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

const where = resource({ options: { '--url <url>': { default: 'x' } } });
const api = resource({
  options: { '--token <token>': { required: true, complete: (word) => [word] } },
  deps: { where },
  open: async ({ opts, deps }) => ({ token: opts.token, url: deps.where.url, end() {} }),
  close: (client) => client.end(),
});

const list = command({
  args: {
    '<site-name>': { complete: async (_word, { open }) => [(await open(api)).url] },
    '[INPUT]': '',
    '[sizes...]': { type: 'integer' },
    '-- [words...]': '',
  },
  options: {
    '-n, --max-count <n>': { type: 'integer', default: 20, complete: (word) => [word] },
    '--failed': '',
  },
  deps: { api },
  around: ({ deps }, next) => deps.api.token && next(),
  run({ args, opts, deps }) {
    expectTypeOf(args).toEqualTypeOf<{
      siteName: string;
      input: string | undefined;
      sizes: number[];
      words: string[];
    }>();
    expectTypeOf(opts).toEqualTypeOf<{ maxCount: number; failed?: boolean }>();
    expectTypeOf(deps.api.token).toEqualTypeOf<string>();
    sourceOf(opts, 'maxCount');
    // @ts-expect-error It is not named.
    deps.where;
    return [{ id: 'a', at: 1 }];
  },
  table: ['id', { key: 'age', value: (row) => row.at.toFixed() }],
  exitStatus: (row) => row.at,
});

// @ts-expect-error
command({ run: ({ deps }) => deps.api });
// @ts-expect-error A number is a status.
command({ run: () => 1, table: ['id'] });
// @ts-expect-error
command({ run: ({ opts }) => (opts ? [{ id: 1 }] : 1), table: ['id'] });
// @ts-expect-error
command({ run: () => [{ id: 1 }], table: ['di'] });
// @ts-expect-error
command({ run: () => ({ id: 'a' }), format: String, output: z.object({ id: z.number() }) });

command({ run: async () => [1], format: (all) => all.join(), exitStatus: (all) => all.length });
command({ run: () => ({ id: 1 }), table: ['id'], exitStatus: ({ id }) => id });
command({
  run: () => ({}),
  format: String,
  output: z.object({ tags: z.array(z.string()).default([]) }),
});
command({
  async *run({ signal }) {
    yield { isLate: signal.aborted };
  },
  format: ({ isLate }) => String(isLate),
  exitStatus: ({ isLate }) => Number(isLate),
  output: z.array(z.object({ isLate: z.boolean() })),
});

const cli = tool({
  options: { '--config <file>': '' },
  config: configFile({ option: 'config' }),
  resources: [api],
  commands: {
    list,
    old: listCommand({ run() {} }),
    group: new Cmdln(),
    later: lazy({}, async () => ({ default: list })),
  },
  around: ({ opts }) => void expectTypeOf(opts).toEqualTypeOf<{ config?: string }>(),
});
tool({
  args: { '<n>': { type: 'number' } },
  deps: { where },
  run: ({ args }) => args.n,
  format: (n) => n.toFixed(),
});
main(new Cmdln({ commands: { cli, list } }));
runCli(cli, [], { fakes: [where.fake({ url: 'y' })] });
// @ts-expect-error
where.fake({ url: 1 });

// A key may hold nothing but a `complete` function, and a table nothing but keys.
const lone = resource({ options: { '--zone <zone>': { complete: (word) => [word] } } });
command({
  args: { '<site>': { complete: async (_word, { open }) => [(await open(api)).url] } },
  options: { '--tag <tag>': { complete: (word) => [word] } },
  deps: { lone },
  run({ args, opts, deps }) {
    expectTypeOf(args).toEqualTypeOf<{ site: string }>();
    expectTypeOf(opts).toEqualTypeOf<{ tag?: string }>();
    expectTypeOf(deps.lone).toEqualTypeOf<{ zone?: string }>();
    return [{ id: args.site, at: 1 }];
  },
  table: ['id', 'at'],
});
command({ run: ({ env }) => [{ id: env.ID }], table: ['id'] });
// @ts-expect-error
command({ run: ({ env }) => [{ id: env.ID }], table: ['di'] });
command({ run: ({ env }) => (env.ID ? [{ id: 1 }] : undefined), table: ['id'] });

command({
  options: { '--proxy <url>': { parse: (text) => new URL(text) } },
  args: { '[ids...]': { parse: (text) => BigInt(text), default: [] } },
  run({ opts, args }) {
    expectTypeOf(opts).toEqualTypeOf<{ proxy?: URL }>();
    expectTypeOf(args).toEqualTypeOf<{ ids: bigint[] }>();
    return [{ id: 1, ok: true }];
  },
  table: [{ key: 'id', align: 'right', style: (row) => (row.ok ? 'green' : ['red', 'bold']) }],
});

tool({ options: { '--completion [shell]': completionOption() }, run() {} });
