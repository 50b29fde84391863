// What an agent is told that it can give, and what the handler then gets.
import { configFile } from '@cmdstack/cmdln/config';
import { lazy, resource, tool } from '@cmdstack/cmdln/tool';
import { toolSchemas } from '@cmdstack/mcp';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { scratch } from '../../../test-support/programs.js';
import { textsOf } from './client.js';
import { echo, reading, serve } from './in-process.js';

afterEach(() => vi.unstubAllEnvs());

async function offered(settings, toolSettings) {
  const server = await serve({ go: echo(settings) }, toolSettings);
  const { inputSchema, description } = server.tools.go;
  async function got(input) {
    const result = await server.call('go', input);
    return result.isError ? textsOf(result).join() : result.structuredContent;
  }
  return { ...inputSchema, description, got };
}

const STRINGS = { type: 'array', items: { type: 'string' } };
const DURATION = 'A duration, such as 250ms, 30s or 1h30m.';

test.each([
  ['--x', {}, { type: 'boolean' }],
  ['--x', { type: 'count' }, { type: 'integer', minimum: 0 }],
  ['--x <n>', { type: 'number', max: 0 }, { type: 'number', maximum: 0 }],
  ['--x <n>', { type: 'positiveInteger', min: 3 }, { type: 'integer', minimum: 3 }],
  ['--x <n>', { type: 'integer', choices: [1, 2] }, { type: 'integer', enum: [1, 2] }],
  ['--x <d>', { type: 'date' }, { type: 'string', description: 'A date or time in ISO 8601.' }],
  [
    '--x <d>',
    { type: 'duration', min: '1s', max: '2m', schema: z.number() },
    { type: 'string', description: `${DURATION} At least 1s. At most 2m.` },
  ],
  ['--x <a> <b>', {}, { ...STRINGS, minItems: 2, maxItems: 2 }],
  ['--x [a]', {}, { anyOf: [{ type: 'string' }, { type: 'boolean', enum: [true] }] }],
  [
    '--x <a>',
    { desc: ' Go. ', deprecated: true },
    { type: 'string', description: 'Go. Deprecated.' },
  ],
  ['--x <a>', { deprecated: 'use y' }, { type: 'string', description: 'Deprecated: use y' }],
  ['--x <a>', { helpDefault: 'any' }, { type: 'string', description: 'Default: any.' }],
  [
    '--x <n>',
    { type: 'integer', min: 1, max: 9, schema: z.number().min(2).max(20) },
    { type: 'integer', minimum: 2, maximum: 9 },
  ],
  [
    '--x <a...>',
    { schema: z.array(z.string().regex(/^a/)).max(2) },
    { type: 'array', maxItems: 2, items: { type: 'string', pattern: '^a' } },
  ],
  ['--x <a>', { schema: z.string().regex(/^{/) }, { type: 'string' }],
  ['--x <a>', { parse: Number, schema: z.number().min(1) }, { type: 'string' }],
  [
    '--x <d>',
    { type: 'duration', min: '1s', schema: z.number().max(9000) },
    { type: 'string', description: `${DURATION} At least 1s.` },
  ],
])('the schema of %s (%#)', async (key, spec, schema) => {
  expect((await offered({ options: { [key]: spec } })).properties).toEqual({ x: schema });
});

test('args and required options are required, and rules are given in words', async () => {
  const { properties, required, description } = await offered({
    desc: 'Go.',
    help: 'Far.',
    deprecated: 'walk',
    options: { '-a': { requires: 'b' }, '-b': '', '-c': '', '--d <d>': { required: true } },
    oneOf: [['a', 'c']],
    args: { '<files...>': '' },
  });
  expect([required, properties.files]).toEqual([['d', 'files'], { ...STRINGS, minItems: 1 }]);
  expect(description).toBe(
    'Go.\n\nDeprecated: walk\n\nFar.\n\nGive exactly one of: a, c. a requires: b.',
  );
});

test('a value stays one value, and null stands for none', async () => {
  const options = {
    '--tag <t...>': { delimiter: ',' },
    '--set <k=v>': { type: 'map' },
    '--name <n>': '',
    '--out <file>': '',
    '--no-out': '',
    '--size <w> <h>': '',
  };
  const { got, properties } = await offered({ options, args: { '[rest...]': '' } });
  expect(properties.out.anyOf[1]).toEqual({ type: 'boolean', enum: [false] });
  expect(await got({ tag: 'a,b', set: 'k=1,l=2', name: null, out: false, rest: ['-h'] })).toEqual({
    tag: ['a,b'],
    set: { k: '1,l=2' },
    out: false,
    rest: ['-h'],
  });
  expect(await got({ name: '[1]', tag: '{}' })).toMatchObject({ name: '[1]', tag: ['{}'] });
  for (const key of ['tag', 'set', 'size', 'rest']) {
    expect(await got({ [key]: '["a"]' })).toBe(
      `t go: error: "${key}" is a text that holds a JSON array; send a list`,
    );
  }
});

test('an option that is not for agents is not in the schema, and is refused', async () => {
  const options = {
    '--follow': { forAgents: false },
    '--live': { implies: { follow: true } },
    '--pager': '',
    '--no-pager': { forAgents: false },
    '--inner': { hidden: true },
    '--token <t>': { secret: true },
    '--lines <n>': '',
    '--all': '',
  };
  const { properties, got } = await offered({ options });
  expect(Object.keys(properties)).toEqual(['lines', 'all']);
  expect(await got({ follow: true })).toBe(
    't go: error: unknown input "follow"; its inputs are lines, all',
  );
  expect(await (await offered()).got({ a: 1 })).toContain('it has no inputs');
});

test("a resource's options are offered only with forAgents, and are never required", async () => {
  const api = resource({ options: { '--url <url>': '' } });
  const project = resource({
    forAgents: true,
    options: { '--project <id>': { required: true }, '--web': { forAgents: false } },
  });
  const { properties, required } = await offered({ deps: { api, project } });
  expect([Object.keys(properties), required]).toEqual([['project'], undefined]);
});

test("a tool's own run is offered under its name, without its global options", async () => {
  const options = { '--all': '', '--user <u>': { global: true } };
  const [schema] = await toolSchemas(tool({ name: 'ls', effect: 'write', options, run() {} }));
  expect(schema).toEqual({
    name: 'ls',
    inputSchema: {
      type: 'object',
      properties: { all: { type: 'boolean' } },
      additionalProperties: false,
    },
    annotations: { readOnlyHint: false, destructiveHint: false },
  });
});

test('an agent sees only new names, and no optional command that is missing', async () => {
  const missing = 'no-such-package';
  const { tools, call } = await serve({
    push: echo({
      deprecatedAliases: ['send'],
      options: { '--region <r>': { deprecatedAliases: ['--area'] } },
    }),
    plugin: lazy({ optional: true }, () => import(/* @vite-ignore */ missing)),
  });
  expect(Object.keys(tools)).toEqual(['push']);
  expect(JSON.stringify(tools)).not.toMatch(/send|area/);
  expect((await call('push', { area: 'eu' })).isError).toBe(true);
  expect(textsOf(await call('push', { region: 'eu' }))).toEqual(['{"region":"eu"}']);
});

test('a command that no agent could call is left out, and two inputs with one name are an error', async () => {
  const { tools, logged } = await serve({
    passwd: reading({ args: { '<word>': { secret: true } } }),
    unlock: reading({ args: { '[word]': { secret: true } } }),
  });
  expect(Object.keys(tools)).toEqual(['unlock']);
  expect(logged()).toMatch(/^t: warning: "t passwd" is not offered, .* arg "word"/);
  const go = reading({ options: { '--file <f>': '' }, args: { '<file>': '' } });
  await expect(toolSchemas(tool({ commands: { go } }))).rejects.toThrow(
    '"go" has two inputs with the key "file"',
  );
});

describe('a json option', () => {
  test('takes any value as it is', async () => {
    const { properties, got } = await offered({ options: { '--x <json>': { type: 'json' } } });
    expect(properties.x).toEqual({});
    for (const x of [{ a: [1, null] }, [[1], 2], [], '[1]', 'text', '', 0, true, false])
      expect(await got({ x })).toEqual({ x });
    expect(await got({ x: null })).toEqual({});
  });

  test('has its schema, which each call must pass', async () => {
    const tree = z.object({ size: z.number(), parts: z.lazy(() => z.array(tree)).optional() });
    const spec = { type: 'json', schema: tree, default: { size: 1 } };
    const { properties, got } = await offered({ options: { '--x <json>': spec } });
    expect(properties.x).toMatchObject({
      type: 'object',
      properties: { size: { type: 'number' }, parts: { items: { $ref: '#/properties/x' } } },
      default: { size: 1 },
    });
    expect(await got({ x: { size: 2, parts: [] } })).toEqual({ x: { size: 2, parts: [] } });
    expect(await got({ x: { size: 'big' } })).toContain('is not valid');
  });

  test('has references that lead to its own schema, wherever that stands', async () => {
    const tree = z.lazy(() => z.array(tree));
    const spec = { type: 'json', schema: tree };
    const { properties } = await offered({
      options: { '--x [json]': spec, '--color': '', '--no-color': '' },
      args: { '[rest...]': spec },
    });
    expect(properties.x.anyOf).toEqual([
      { type: 'array', items: { $ref: '#/properties/x/anyOf/0' } },
      { type: 'boolean', enum: [true] },
    ]);
    expect(properties.rest.items).toEqual({ $ref: '#/properties/rest' });
    expect(properties.color.type).toBe('boolean');
  });

  test('may be a list, an arg, or turned off', async () => {
    const json = { type: 'json' };
    const { got } = await offered({
      options: { '--list <json...>': json, '--rules <json>': json, '--no-rules': '' },
      args: { '<first>': json, '[rest...]': json },
    });
    const input = { list: [[1], { a: 'b' }, 'c'], rules: false, first: null, rest: [1, [2]] };
    expect(await got(input)).toEqual(input);
    expect(await got({ first: 1, list: { a: 1 } })).toMatchObject({ list: [{ a: 1 }] });
  });
});

describe('a default', () => {
  const options = {
    '--stage <name>': { default: 'staging' },
    '--rows <n>': { type: 'integer', default: 10 },
    '--live': { implies: { stage: 'prod' } },
  };
  const WITHHELD = { type: 'string', description: "Default: the server's own setting." };

  test.each([
    ['a variable', { envPrefix: 'T', env: { T_GO_STAGE: 'prod' } }],
    ['the config', { config: async () => ({ go: { stage: 'prod' } }) }],
    ['an option that implies another', { config: { go: { live: true } } }],
    [
      "a file that the server's words name",
      {
        options: { '--config <file>': '' },
        config: configFile({ option: 'config' }),
        words: ['--config', `${scratch({ 'c.json': '{ "go": { "stage": "prod" } }' })}/c.json`],
      },
    ],
  ])('is not stated if %s overrides it', async (_, settings) => {
    const { properties, got } = await offered({ options }, settings);
    expect([properties.stage, properties.rows.default]).toEqual([WITHHELD, 10]);
    expect(await got({})).toMatchObject({ stage: 'prod', rows: 10 });
  });

  test.each([
    [{ words: ['--stage', 'prod'] }],
    [{ envPrefix: 'T', env: { T_STAGE: 'prod' } }],
    [{ config: { stage: 'prod' } }],
  ])('of a resource is not stated under %j', async (settings) => {
    const target = resource({ forAgents: true, options });
    const { properties } = await offered(
      { deps: { target } },
      { resources: [target], ...settings },
    );
    expect([properties.stage, properties.rows.default]).toEqual([WITHHELD, 10]);
  });

  test('is judged for each command, in lazy and nested tools too', async () => {
    const go = echo({ options });
    const db = lazy({}, async () => ({ default: tool({ commands: { go } }) }));
    const { tools } = await serve({ go, db }, { config: { db: { go: { stage: 'prod' } } } });
    expect(tools.go.inputSchema.properties.stage.default).toBe('staging');
    expect(tools.db_go.inputSchema.properties.stage).toEqual(WITHHELD);
  });

  test('is not stated if the config cannot be read, and the server still starts', async () => {
    const config = () => Promise.reject(new Error('offline'));
    expect((await offered({ options }, { config })).properties.stage).toEqual(WITHHELD);
  });

  test('that holds a secret from a variable is not stated', async () => {
    vi.stubEnv('DATABASE', 'postgres://ann:hunter2@db');
    const spec = { default: process.env.DATABASE };
    const { properties } = await offered({
      options: { '--db <url>': spec },
      args: { '[to]': spec },
    });
    expect(properties).toEqual({ db: WITHHELD, to: WITHHELD });
  });

  test('is withheld by toolSchemas too, which loads config only if it must', async () => {
    vi.stubEnv('T_STAGE', 'prod');
    const cli = tool({ name: 't', envPrefix: 'T', effect: 'read', options, run() {} });
    expect((await toolSchemas(cli))[0].inputSchema.properties.stage).toEqual(WITHHELD);
    const config = vi.fn();
    await toolSchemas(tool({ config, commands: { go: echo() } }));
    expect(config).not.toHaveBeenCalled();
  });
});
