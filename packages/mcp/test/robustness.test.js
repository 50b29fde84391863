// With the official client: a call that worked is never reported as failed, and none harms another.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { exec, nodes } from '../../../test-support/programs.js';
import { connect, EVERY_WAY, textsOf } from './client.js';

const TOOL = join(import.meta.dirname, 'fixtures/rough-tool.js');
const LIMIT = 2 ** 20;

describe.each(EVERY_WAY)('in revision %s, on Node %s', (revision, _, node) => {
  let server;
  beforeAll(async () => {
    server = await connect(node, [TOOL, 'mcp'], revision);
    // The client checks data against the schemas that it has been given.
    server.tools = (await server.client.listTools()).tools;
  });
  afterAll(() => server.client.close());
  const dataOf = async (name, input) => {
    const result = await server.call(name, input);
    return result.isError ? textsOf(result) : result.structuredContent;
  };

  test.each([
    ['extra', { id: 1 }],
    ['defaulted', { tags: [] }],
    ['nothing', {}],
    ['noText', {}],
    ['flagged', { id: 'ABC' }],
    ['loose', { id: 'a-b' }],
    ['valibot', { id: 1, tags: [] }],
    ['arktype', { id: 1, tag: 'a' }],
  ])('the data of %s fits its schema', async (name, data) => {
    expect(server.tools.find((each) => each.name === name).outputSchema).toBeDefined();
    expect(await dataOf(name)).toEqual(data);
  });

  test('data that cannot fit is given as text, with the news that the command succeeded', async () => {
    expect(textsOf(await server.call('wrong'))).toEqual([
      expect.stringContaining('The command succeeded'),
      '{"id":"one"}',
    ]);
  });

  test('findings arrive beside a failing status', async () => {
    const result = await server.call('findings');
    expect([result.isError, textsOf(result)]).toEqual([
      true,
      ['{"result":[{"code":2}]}', 'exit status 2'],
    ]);
  });

  test.each([
    ['big', { n: 60_000 }, 'text cut'],
    ['big', { n: 1_000_000 }, 'data cut'],
    ['endless', {}, 'data cut'],
  ])('%s with %j is cut to the limit, says so, and has not failed', async (name, input, note) => {
    const result = await server.call(name, input);
    expect([result.isError, textsOf(result).at(-1)]).toEqual([
      undefined,
      expect.stringContaining(note),
    ]);
    expect(Buffer.byteLength(JSON.stringify(result))).toSatisfy(
      (size) => size > LIMIT / 2 && size < LIMIT + 1000,
    );
    expect(result.structuredContent.total).toBe(input.n);
  });

  test('output is measured as it is sent, with its escapes', async () => {
    const result = await server.call('controls', {});
    expect(textsOf(result)[0]).toContain('[output cut: ');
    expect(Buffer.byteLength(JSON.stringify(result))).toSatisfy(
      (size) => size > LIMIT - 1000 && size < LIMIT + 1000,
    );
  });

  test('calls that overlap each have their own exit code and working folder', async () => {
    const numbers = [41, 2, 30, 7, 20, 1];
    const isOdd = numbers.map((n) => n % 2 === 1);
    const exits = await Promise.all(numbers.map((n) => server.call('exit', { n })));
    expect(exits.map(({ isError = false }) => isError)).toEqual(isOdd);
    const folders = await Promise.all(numbers.map((n) => dataOf('cd', { n })));
    expect(folders.map(({ result }) => result)).toEqual(isOdd);
    expect(await dataOf('cd', { n: 0 })).toEqual({ result: false });
  });

  test('descriptors 0 and 1 are not the protocol', async () => {
    const results = await Promise.all(['raw', 'spawn', 'raw'].map((name) => server.call(name)));
    expect(results.map(textsOf)).toEqual([['piped'], ['child\n'], ['piped']]);
    await server.logged('child\nraw');
    expect(server.seen.errors).toEqual([]);
  });

  test("a connection is kept, and what its callback prints is the present call's", async () => {
    for (const _ of [1, 2]) expect(textsOf(await server.call('ping'))).toEqual(['pong 1\n']);
  });

  test('an agent can set only the options of a resource that is for agents, and no secret', async () => {
    for (const key of ['url', 'host', 'token', 'key']) {
      expect(await dataOf('deps', { projectId: 'p', [key]: 'evil' })).toEqual([
        expect.stringContaining(`unknown input "${key}"`),
      ]);
    }
    expect(await dataOf('deps', { projectId: '--url=evil' })).toEqual({
      api: { url: 'safe' },
      unlisted: { host: 'safe' },
      project: { projectId: '--url=evil' },
    });
  });

  test('every form of usage key has an input, under a name that hosts take', async () => {
    const { properties } = server.tools.find(({ name }) => name === 'forms').inputSchema;
    expect(Object.keys(properties)).toEqual(['size', 'host', 'cache', 'out', 'a.bC', 'host_port']);
    const input = { size: [1, 2], host: true, cache: false, out: false };
    expect(await dataOf('forms', { ...input, 'a.bC': ['x'], host_port: 'h:1' })).toEqual({
      ...input,
      a: { bC: ['x'] },
      'host:port': 'h:1',
    });
  });

  test('a command that no agent could call is not offered, and the server says so', async () => {
    expect(server.tools.map(({ name }) => name)).not.toContain('passwd');
    await server.logged('"t passwd" is not offered');
  });

  test("a spinner's new text is sent, with more progress than before", async () => {
    const seen = [];
    await server.call('spin', {}, { onprogress: (each) => seen.push(each) });
    expect(seen.map(({ message }) => message)).toEqual(['Reading', 'Writing']);
    expect(seen[1].progress).toBeGreaterThan(seen[0].progress);
  });

  test('progress is sent as notifications', async () => {
    const seen = [];
    await server.call('count', {}, { onprogress: (each) => seen.push(each) });
    expect(seen).toEqual(
      [0, 1, 2].map((progress) => ({ progress, total: 2, message: 'Counting' })),
    );
  });

  test('it has closed its resources and ended before the client would kill it', async () => {
    const own = await connect(node, [TOOL, 'mcp'], revision);
    await own.call('ping');
    own.call('deaf').catch(() => {});
    await sleep(200);
    await own.client.close();
    await own.logged('closed 1');
  });
});

test.each(nodes())(
  "on Node %s, a request past the SDK's limit gets a message that names that",
  (_, node) => {
    expect(exec(node, [TOOL, 'mcp'], { input: 'x'.repeat(11 * LIMIT) })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(
        /a request is larger than the MCP SDK's limit of 10485760 bytes\n$/,
      ),
    });
  },
);
