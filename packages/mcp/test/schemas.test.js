import { Cmdln, command } from '@cmdstack/cmdln';
import { runCli } from '@cmdstack/cmdln/testing';
import { mcpCommand, toolSchemas } from '@cmdstack/mcp';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { cli } from './fixtures/tool.js';

const offered = (settings) => command({ effect: 'read', run() {}, ...settings });

test('a schema has types, choices, bounds, defaults and help, and the rules in words', async () => {
  expect((await toolSchemas(cli))[0]).toEqual({
    name: 'find',
    description:
      'Find things.\n\nGive at least one of: level, tags. level cannot be given with: dry_run.',
    annotations: { readOnlyHint: true, destructiveHint: false },
    inputSchema: {
      type: 'object',
      additionalProperties: false,
      required: ['query'],
      properties: {
        dry_run: { type: 'boolean', description: 'Change nothing.' },
        // The config overrides its default.
        limit: {
          type: 'integer',
          minimum: 1,
          maximum: 5,
          description: "Default: the server's own setting.",
        },
        level: { type: 'string', enum: ['low', 'high'] },
        tags: { type: 'array', items: { type: 'string' } },
        env: { type: 'object', additionalProperties: { type: 'string' } },
        wait: {
          type: 'string',
          default: '1s',
          description: 'A duration, such as 250ms, 30s or 1h30m.',
        },
        site: { type: 'string' },
        query: { type: 'string' },
        paths: { type: 'array', items: { type: 'string', minLength: 1 } },
      },
    },
  });
});

test('only commands with an effect are offered, under names that hosts take', async () => {
  const schemas = await toolSchemas(cli);
  expect(schemas.slice(0, 3).map(({ name }) => name)).toEqual(['find', 'db_count_all', 'db_drop']);
  expect(schemas[2].annotations).toEqual({ readOnlyHint: false, destructiveHint: true });
  const long = ['a', 'b'].map((end) => [`${'x'.repeat(70)}${end}`, offered()]);
  const names = (await toolSchemas(new Cmdln({ commands: Object.fromEntries(long) }))).map(
    ({ name }) => name,
  );
  expect(new Set(names.filter((name) => /^[\w-]{64}$/.test(name))).size).toBe(2);
});

test('an output that is no object is wrapped, its references too, and one that throws is left out', async () => {
  const tree = z.lazy(() => z.array(tree));
  const commands = Object.fromEntries(
    [tree, z.date()].map((output, index) => [index, offered({ output, format() {} })]),
  );
  expect(
    (await toolSchemas(new Cmdln({ commands }))).map(({ outputSchema }) => outputSchema),
  ).toEqual([
    {
      type: 'object',
      required: ['result'],
      properties: { result: { type: 'array', items: { $ref: '#/properties/result' } } },
    },
    undefined,
  ]);
});

test('two commands with one name are an error at start', async () => {
  const commands = {
    a_b: offered(),
    a: new Cmdln({ commands: { b: offered() } }),
    mcp: mcpCommand(),
  };
  expect(await runCli(new Cmdln({ name: 'tool', commands }), ['mcp'])).toEqual({
    status: 1,
    stdout: '',
    stderr: 'tool mcp: error: "a_b" and "a b" both get the MCP name "a_b"; rename one\n',
  });
});

test('help shows the JSON to give a host', async () => {
  const { stdout } = await runCli(cli, ['mcp', '--help']);
  expect(JSON.parse(/{[\s\S]*}/.exec(stdout)[0])).toEqual({
    mcpServers: { tool: { command: 'tool', args: ['mcp'] } },
  });
});
