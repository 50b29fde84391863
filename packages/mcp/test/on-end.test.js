import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { exec } from '../../../test-support/programs.js';
import { connect, textsOf } from './client.js';

const TOOL = [join(import.meta.dirname, 'fixtures/ending-tool.js'), 'mcp'];

test('onEnd is called once for the server, though that has two processes', () => {
  expect(exec(process.execPath, TOOL, { input: '' })).toEqual({
    status: 0,
    stdout: '',
    stderr: 'ended mcp\n',
  });
});

test("what it prints after a call goes to the server's stderr, and not to the agent", async () => {
  const { client, call, logged } = await connect(process.execPath, TOOL, '2025-11-25');
  onTestFinished(() => client.close());
  expect(textsOf(await call('go', {}))).toEqual(['done\n']);
  await logged('ended go');
});
