import { command, lazy, tool } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { run, toolOf } from './keyed-tools.js';

const deliver = (settings) => command({ ...settings, run: ({ stdout }) => stdout.write('done') });
const OLD = { deprecatedAliases: ['send'] };
const WARNING = 'warning: "send" is deprecated: use "deliver"\n';

test.each([
  ['a command', deliver(OLD), ''],
  ['a lazy command', lazy(OLD, async () => ({ default: deliver() })), ''],
  ['a group', tool({ ...OLD, commands: { now: deliver() } }), 'now'],
])('the old name of %s works, with a warning', async (_, entry, rest) => {
  const cli = toolOf({ deliver: entry });
  expect(await run(cli, `send ${rest}`)).toEqual({ status: 0, stdout: 'done', stderr: WARNING });
  expect(await run(cli, `deliver ${rest}`)).toEqual({ status: 0, stdout: 'done', stderr: '' });
});

test('help, suggestions and abbreviations know only the new name', async () => {
  const cli = toolOf({ deliver: deliver(OLD) }, { abbreviate: true });
  expect((await run(cli, '--help')).stdout).not.toContain('send');
  expect((await run(cli, 'help send')).stdout).toContain('t deliver');
  expect(await run(cli, 'sen')).toMatchObject({
    status: 1,
    stderr: expect.not.stringContaining('send'),
  });
});

test('an old name cannot be that of another command', () => {
  expect(() => toolOf({ deliver: deliver(OLD), send: deliver() })).toThrow(
    'ambiguous alias "send"',
  );
});

test('lazy() must be told the old names', async () => {
  const cli = toolOf({ deliver: lazy({}, async () => ({ default: deliver(OLD) })) });
  const told = toolOf({ deliver: lazy(OLD, async () => ({ default: deliver(OLD) })) });
  expect((await run(told, 'deliver')).status).toBe(0);
  expect((await run(cli, 'deliver')).stderr).toContain('lazy({ deprecatedAliases: ["send"] }, …)');
});
