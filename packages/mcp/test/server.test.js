import { fileURLToPath } from 'node:url';
import { toolSchemas } from '@cmdstack/mcp';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { exec } from '../../../test-support/programs.js';
import { connect, EVERY_WAY, textsOf } from './client.js';
import { cli } from './fixtures/tool.js';

const MAIN = fileURLToPath(new URL('fixtures/main.js', import.meta.url));
const serverOn = (node, revision) =>
  connect(node, ['--expose-gc', MAIN, '--user', 'ann', 'mcp'], revision);

describe.each(EVERY_WAY)('in revision %s, on Node %s', (revision, _, node) => {
  let server;
  beforeAll(async () => {
    server = await serverOn(node, revision);
  });
  afterAll(() => server.client.close());

  test('the list is that of toolSchemas', async () => {
    expect(server.client.getNegotiatedProtocolVersion()).toBe(revision);
    expect((await server.client.listTools()).tools).toEqual(await toolSchemas(cli));
  });

  test("values stay values, and the rest comes from the server's words and config", async () => {
    const args = { query: '--user=bo', paths: ['--', '-h', '__complete'] };
    const opts = { tags: ['a,b', '--token'], env: { A: '1,B=2' } };
    expect(
      (await server.call('find', { ...args, ...opts, wait: '2s', level: null })).structuredContent,
    ).toEqual({
      opts: { ...opts, wait: 2000, limit: 4 },
      args,
      user: 'ann',
    });
    expect((await server.call('db_count_all')).structuredContent).toEqual({ result: 7 });
  });

  test('any other text for a list is one item, and a text that is no list may hold JSON', async () => {
    const { structuredContent } = await server.call('find', { query: '[1]', tags: '[id].js' });
    expect(structuredContent).toMatchObject({
      args: { query: '[1]' },
      opts: { tags: ['[id].js'] },
    });
  });

  test.each([
    ['find', { query: 'q', level: 'hihg' }, 'is not one of low, high: "hihg"'],
    ['find', { query: 'q' }, 'at least one of'],
    ['find', { level: 'low' }, 'missing required arg: "QUERY"'],
    ['find', { query: 'q', level: 'low', token: 'x' }, 'unknown input "token"'],
    ['find', { query: 'leak', level: 'low' }, 'tool find: error: refused ***'],
    ['find', { query: 'q', tags: '["a","b"]' }, '"tags" is a text that holds a JSON array'],
    ['find', { query: 'q', level: 'low', paths: ' []' }, 'send a list'],
    ['db_drop', {}, 'cannot ask "Drop it?"'],
    ['status', {}, 'exit status 3'],
    ['crash', {}, 'SyntaxError'],
  ])('%s with %j is an error result', async (name, input, text) => {
    const result = await server.call(name, input);
    expect([result.isError, textsOf(result).join()]).toEqual([true, expect.stringContaining(text)]);
  });

  test('what a call prints is its own, and what is printed outside goes to stderr', async () => {
    const numbers = Array.from({ length: 30 }, (_, n) => n);
    const results = await Promise.all(numbers.map((n) => server.call('chatter', { n })));
    expect(results.map(textsOf)).toEqual(numbers.map((n) => [`${n}\np${n}!`, `e${n}\n`]));
    await server.logged('late');
    await server.logged('outside');
    expect(server.seen.errors).toEqual([]);
  });

  test('output past the limit is cut, and the error is kept', async () => {
    expect(textsOf(await server.call('flood'))).toEqual([
      expect.stringMatching(/^é{487}\n\[output cut: .* the limit is 1000\]$/),
      'tool flood: error: full\n',
    ]);
  });

  test('cancelling aborts the signal, and teardown runs', async () => {
    await expect(server.call('hold', {}, { signal: AbortSignal.timeout(200) })).rejects.toThrow();
    await server.logged('teardown');
  });
});

test('the server ends when stdin closes', () => {
  expect(exec(process.execPath, [MAIN, 'mcp'], { input: '' })).toMatchObject({
    status: 0,
    stdout: '',
  });
});

test('10,000 calls leave its memory flat', async () => {
  const { client, call } = await serverOn(process.execPath, '2025-11-25');
  const heapAfter = async (count) => {
    for (let done = 0; done < count; done += 50) {
      await Promise.all(
        Array.from({ length: 50 }, () => call('find', { query: 'q', level: 'low' })),
      );
    }
    return (await call('heap')).structuredContent.result;
  };
  const before = await heapAfter(1000);
  expect((await heapAfter(10_000)) - before).toBeLessThan(2_000_000);
  await client.close();
});
