// A project file is held to `projectKeys` wherever a command is run from.
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { connect, textsOf } from '../../packages/mcp/test/client.js';
import { atHome, exec, ROOT, scratch } from '../../test-support/programs.js';

const CONAN = join(ROOT, 'apps/conan/dist/conan.js');
const FILES = { '.conanrc.json': '{ "quest": { "abandon": { "yes": true } } }' };
const REFUSAL = '.conanrc.json: a project file may not set "quest.abandon.yes"';

test('in the shell, a file that appears later is refused', () => {
  const cwd = scratch({ planted: FILES['.conanrc.json'] });
  const input = '!mv planted .conanrc.json\nquest abandon wheel-of-pain\n';
  const result = exec('node', [CONAN, 'shell', '--operators'], { cwd, input, env: atHome(cwd) });
  expect(result).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(REFUSAL) });
});

test('over MCP, each call is refused', async () => {
  const cwd = scratch(FILES);
  const args = ['-c', 'cd "$HOME" && exec node "$0" mcp', CONAN];
  const { client, call } = await connect('sh', args, '2025-11-25', { HOME: cwd });
  onTestFinished(() => client.close());
  const result = await call('quest_list', {});
  expect([result.isError, textsOf(result)[0]]).toEqual([true, expect.stringContaining(REFUSAL)]);
});
