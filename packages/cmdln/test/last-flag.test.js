import { expect, test } from 'vitest';
import { echo, run, toolOf } from './keyed-tools.js';

const options = { '--name <name>': { required: true } };

test.each([
  ['--help --help=false a', toolOf({ a: echo() }, { options })],
  ['--version --version=false a', toolOf({ a: echo() }, { options, version: '1' })],
  ['a --help --help=false', toolOf({ a: echo({ options }) })],
  ['-h --help=no', toolOf(undefined, { options, run() {} })],
])('a required option is still needed after %s', async (line, cli) => {
  const { status, stderr } = await run(cli, line);
  expect(status).toBe(1);
  expect(stderr).toContain('missing required option: "--name"');
});

test('help is shown if its last use turns it on', async () => {
  const { stdout } = await run(toolOf({ a: echo({ options }) }), 'a --help=false --help');
  expect(stdout).toContain('Usage:');
});
