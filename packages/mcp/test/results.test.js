// What an agent gets back from a call.
import { CliError } from '@cmdstack/cmdln/tool';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { textsOf } from './client.js';
import { giving, reading, serve } from './in-process.js';

async function resultOf(go, maxOutputSize) {
  return (await serve({ go }, { maxOutputSize })).call('go');
}

const sizeOf = (data) => Buffer.byteLength(JSON.stringify(data));
const rows = (count) => Array.from({ length: count }, (_, id) => ({ id }));

/** A validator that has this JSON Schema, and takes any object. */
const described = (schema) => ({
  '~standard': {
    validate: (value) => (value ? { value } : { issues: [] }),
    jsonSchema: { output: () => schema },
  },
});

test.each([
  [{ id: 1 }, undefined, { id: 1 }],
  [[1], undefined, { result: [1] }],
  [null, undefined, { result: null }],
  [{ id: 1, extra: 2 }, z.object({ id: z.number() }), { id: 1 }],
  [{ id: 1 }, z.union([z.object({ id: z.number() }), z.string()]), { result: { id: 1 } }],
  [{ id: 1 }, described({ type: 'object', allOf: [{}] }), { result: { id: 1 } }],
  [undefined, z.object({ id: z.number() }).optional(), {}],
  [undefined, z.string().optional(), {}],
  [null, z.string().nullable(), { result: null }],
  [{ id: 'ABC' }, z.object({ id: z.string().regex(/^abc$/i) }), { id: 'ABC' }],
  [{ id: 'a' }, z.object({ id: z.string().refine(async () => false) }), { id: 'a' }],
])('the data %j is sent as an object, and as text (%#)', async (data, output, sent) => {
  expect(await resultOf(giving(() => data, { output }))).toEqual({
    structuredContent: sent,
    content: [{ type: 'text', text: JSON.stringify(sent) }],
  });
});

test('an output schema loses what a client might check differently, but no name or data', async () => {
  const text = { type: 'string', format: 'email', minLength: 1, not: {}, pattern: 'a' };
  const output = described({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    type: 'object',
    properties: {
      format: text,
      either: { oneOf: [{ multipleOf: 2 }, { const: { format: 1 } }], default: { not: 1 } },
      map: { patternProperties: { a: {} }, additionalProperties: false },
    },
    $defs: { pattern: text },
    required: ['format'],
  });
  expect((await serve({ go: giving(() => {}, { output }) })).tools.go.outputSchema).toEqual({
    type: 'object',
    properties: {
      format: { type: 'string' },
      either: { anyOf: [{}, { const: { format: 1 } }], default: { not: 1 } },
      map: {},
    },
    $defs: { pattern: { type: 'string' } },
    required: ['format'],
  });
});

test('an output schema that cannot be compiled is left out, with a warning', async () => {
  const output = described({ type: 'array', items: { $ref: '#/nowhere' } });
  const { tools, call, logged } = await serve({ go: giving(() => ({ id: 1 }), { output }) });
  expect(tools.go.outputSchema).toBeUndefined();
  expect(logged()).toContain('t: warning: the output schema of "go" is left out');
  expect((await call('go')).structuredContent).toEqual({ id: 1 });
});

test('data that cannot fit is given as text, with the news that the command succeeded', async () => {
  const output = z.object({ id: z.number() });
  const result = await resultOf(giving(() => ({ id: 'one' }), { output }));
  expect([result.isError, result.structuredContent, textsOf(result)]).toEqual([
    true,
    undefined,
    [expect.stringContaining('The command succeeded, so do not run it again'), '{"id":"one"}'],
  ]);
  const failed = await resultOf(giving(() => ({ id: 'one' }), { output, exitStatus: () => 2 }));
  expect(textsOf(failed)).toEqual(['{"id":"one"}', 'exit status 2']);
});

test.each([
  [({ stdout, stderr }) => stdout.write('out') && void stderr.write('err'), ['out', 'err']],
  [() => {}, []],
  [() => 3, ['exit status 3'], true],
  [() => Promise.reject(new CliError('no')), ['t go: error: no\n'], true],
])('a command with no data gives what it printed (%#)', async (run, texts, isError) => {
  const result = await resultOf(reading({ run }));
  expect([textsOf(result), result.isError]).toEqual([texts, isError]);
});

test('a stream that fails gives its rows, the error and the status', async () => {
  const result = await resultOf(
    giving(async function* () {
      yield* rows(2);
      throw new CliError('no');
    }),
  );
  expect([result.isError, textsOf(result)]).toEqual([
    true,
    ['{"result":[{"id":0},{"id":1}]}', 't go: error: no\n', 'exit status 1'],
  ]);
});

describe('past the limit', () => {
  const LIMIT = 2000;
  const NOTE = `[data cut: the ends of its lists and texts are left out, as the limit is ${LIMIT} bytes]`;
  const list = z.array(z.object({ id: z.number() }));
  const page = { total: 500, rows: rows(500) };
  async function* endless() {
    for (let id = 0; ; id++) yield { id };
  }

  test.each([
    ['no schema', () => page, undefined],
    ['a closed object', () => page, z.strictObject({ total: z.number(), rows: list })],
    ['a list', () => page.rows, list],
    ['a map', () => ({ rows: page.rows }), z.record(z.string(), list)],
    ['a map with fixed keys', () => ({ rows: page.rows }), z.record(z.enum(['rows']), list)],
    [
      'no unevaluated members',
      () => ({ rows: page.rows }),
      described({ type: 'object', properties: { rows: {} }, unevaluatedProperties: false }),
    ],
    ['a stream', endless, undefined],
  ])('data with %s says in each part that it is cut, and still fits', async (_, give, output) => {
    const result = await resultOf(giving(give, { output }), LIMIT);
    const {
      _truncated,
      total = 500,
      rows: kept = result.structuredContent.result,
    } = result.structuredContent;
    expect([result.isError, _truncated, textsOf(result).at(-1)]).toEqual([undefined, NOTE, NOTE]);
    expect([total, kept]).toEqual([500, rows(kept.length)]);
    expect(sizeOf(result)).toSatisfy((size) => size > LIMIT * 0.9 && size < LIMIT + 250);
  });

  test('a stream whose next row is too large says that it is cut', async () => {
    async function* give() {
      yield* ['a', 'x'.repeat(LIMIT), 'b'];
    }
    const { structuredContent } = await resultOf(giving(give), LIMIT);
    expect(structuredContent).toEqual({ _truncated: NOTE, result: ['a'] });
  });

  test('data that fits once is whole, and only its text is cut', async () => {
    const result = await resultOf(
      giving(() => rows(130)),
      LIMIT,
    );
    expect(result.structuredContent).toEqual({ result: rows(130) });
    expect(textsOf(result)).toEqual([
      expect.stringMatching(/^\{"result":\[\{"id":0\}.{300,}[^\]]{2}$/),
      `[text cut: the structured content has all the data, as the limit is ${LIMIT} bytes]`,
    ]);
  });

  test('small members stay whole, and large ones share the rest', async () => {
    const data = { a: '😀'.repeat(900), b: 'x'.repeat(3000), name: 'n'.repeat(200), none: null };
    const { a, b, ...rest } = (
      await resultOf(
        giving(() => data),
        LIMIT,
      )
    ).structuredContent;
    expect(rest).toEqual({ _truncated: NOTE, name: data.name, none: null });
    expect([a, b]).toEqual([
      expect.stringMatching(/^😀{60,}$/u),
      expect.stringMatching(/^x{250,}$/),
    ]);
  });

  test('a map of many keys loses its last ones', async () => {
    const entries = rows(900).map(({ id }) => [`k${id}`, id]);
    const result = await resultOf(
      giving(() => Object.fromEntries(entries)),
      LIMIT,
    );
    const kept = Object.entries(result.structuredContent).slice(1);
    expect(kept.length).toBeGreaterThan(50);
    expect(kept).toEqual(entries.slice(0, kept.length));
  });

  test('data that no longer fits its schema is sent only as text', async () => {
    const result = await resultOf(
      giving(() => page.rows, { output: list.min(500) }),
      LIMIT,
    );
    expect([result.isError, result.structuredContent]).toEqual([true, undefined]);
  });

  test('stdout keeps its start and stderr its end, and each gets half', async () => {
    function run({ stdout, stderr }) {
      for (const stream of [stdout, stderr])
        for (const text of ['<', ...Array(50).fill('é'.repeat(100)), '>']) stream.write(text);
    }
    const note = `[output cut: 9002 of 10002 bytes are left out, as the limit is ${LIMIT}]`;
    expect(textsOf(await resultOf(reading({ run }), LIMIT))).toEqual([
      `<${'é'.repeat(499)}\n${note}`,
      `${note}\n${'é'.repeat(499)}>`,
    ]);
  });

  test('data and output share the limit, measured with their escapes', async () => {
    const give = ({ stderr }) => stderr.write('\x01'.repeat(500)) && page;
    const result = await resultOf(giving(give), LIMIT);
    expect(textsOf(result).at(-1).split('\n')[1]).toBe('\x01'.repeat(166));
    expect(sizeOf(result)).toBeLessThan(LIMIT + 350);
  });
});

test('half of a surrogate pair is never sent', async () => {
  const half = '😀'.slice(0, 1);
  const text = `${half}|😀|\\ud800|${'😀'.slice(1)}`;
  const mended = text.toWellFormed();
  const { call, wire, tools } = await serve({
    data: giving(() => ({ [half]: text }), { desc: text }),
    error: reading({ run: () => Promise.reject(new CliError(text)) }),
    progress: reading({ run: ({ progress }) => void progress(text) }),
  });
  const result = await call('data');
  expect([
    result.structuredContent,
    JSON.parse(textsOf(result)[0]),
    tools.data.description,
  ]).toEqual([{ '\ufffd': mended }, { '\ufffd': mended }, mended]);
  await call('error');
  await call('data', { [half]: 1 });
  await call('progress', {}, { onprogress() {} });
  expect(wire).toHaveLength(7);
  for (const line of wire) {
    JSON.parse(line, (key, value) => {
      expect(`${key} ${typeof value === 'string' && value}`.isWellFormed()).toBe(true);
      return value;
    });
  }
});

test("a call's signal is aborted by its own cancellation, and by nothing after its end", async () => {
  const signals = [];
  const { client, call } = await serve({
    quick: reading({ run: ({ signal }) => void signals.push(signal) }),
    slow: reading({
      run: ({ signal }) =>
        new Promise((resolve) => signals.push(signal) && signal.addEventListener('abort', resolve)),
    }),
  });
  await call('quick');
  const cancelling = new AbortController();
  const slow = call('slow', {}, { signal: cancelling.signal }).catch(() => {});
  await vi.waitUntil(() => signals.length === 2);
  cancelling.abort();
  await slow;
  await vi.waitUntil(() => signals[1].aborted);
  await client.close();
  expect(signals[0].aborted).toBe(false);
});

test('a call has an empty stdin, and an exit code fails only that call', async () => {
  const { call } = await serve({
    read: giving(({ stdin }) => stdin.toArray()),
    exit: reading({
      run() {
        process.exitCode = 4;
      },
    }),
  });
  expect(textsOf(await call('exit'))).toEqual(['exit status 4']);
  expect(await call('read')).toMatchObject({ structuredContent: { result: [] } });
  expect(process.exitCode ?? 0).toBe(0);
});

test("what is printed after its call has ended goes to the server's stderr", async () => {
  let printLate;
  const { call, logged } = await serve({
    go: reading({
      run({ stdout, stderr }) {
        printLate = () => stdout.write('late ') && stderr.write('later');
      },
    }),
  });
  await call('go');
  printLate();
  expect(logged()).toBe('late later');
});
