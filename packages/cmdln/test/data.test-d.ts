import { type Colors, colors, command, tool } from '@cmdstack/cmdln/tool';
import { expectTypeOf } from 'vitest';

declare const rows: Record<string, number>[];

// A table may be a function of the first row, and `exitStatus` then still sees each row.
command({ run: () => rows, table: Object.keys });
command({ run: () => [{ id: 1 }], table: (row) => Object.keys(row) });
command({
  options: { '--strict': '' },
  *run({ opts }) {
    yield { id: 1, isStrict: opts.strict };
  },
  table: (first) => [
    'id',
    { key: 'next', value: (row) => row.id + first.id, align: 'right', style: () => 'red' },
  ],
  exitStatus(row, { opts }) {
    expectTypeOf(row.id).toEqualTypeOf<number>();
    expectTypeOf(opts.strict).toEqualTypeOf(row.isStrict);
    return 0;
  },
});
tool({
  run: async () => rows,
  table: (row) => Object.keys(row).map((key) => ({ key, truncate: true })),
  exitStatus: (row) => row.failures ?? 0,
});
// @ts-expect-error: it gives a list.
command({ run: () => rows, table: () => 'id' });
// @ts-expect-error: rows are objects.
command({ run: () => 1, table: () => ['id'] });

command({
  deps: { paint: colors() },
  run({ deps }) {
    expectTypeOf(deps.paint).toEqualTypeOf<Colors>();
    deps.paint.stderr(['bold', 'red'], 'text');
    // @ts-expect-error: no such style.
    deps.paint.stdout('rde', 'text');
  },
});
