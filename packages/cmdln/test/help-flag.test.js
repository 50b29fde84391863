// `--help` excuses a line that cannot be parsed, but only where the parser would read it as the flag.
import { expect, test } from 'vitest';
import { echo, run, toolOf } from './keyed-tools.js';

const options = { '--host <host>': { required: true, prompt: 'Host' }, '-v': '', '-n <name>': '' };
const args = { '[words...]': '' };
const cli = toolOf({
  go: echo({ options, args, format: String }),
  exec: echo({ options, args, format: String, interspersedOptions: false }),
});

test.each(['go -v -h', 'go -vh', 'go a -h', 'go --nope -h', 'exec --nope -h'])(
  '"%s" shows the help, and asks nothing',
  async (line) => {
    expect(await run(cli, line, { answers: [] })).toEqual({
      status: 0,
      stdout: expect.stringContaining('Usage: t '),
      stderr: '',
    });
  },
);

test.each(['exec ls -h', 'exec -7 -h', 'go -- -h', 'go -nh', 'go --help=false'])(
  '"%s" lacks its option',
  async (line) => {
    expect(await run(cli, line)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('error: missing required option: "--host"'),
    });
  },
);

test('the error is JSON only if --json is ours', async () => {
  expect((await run(cli, 'exec --json ls')).stderr).toMatch(/^{"error"/);
  expect((await run(cli, 'exec ls --json')).stderr).toMatch(/^t exec: error/);
});
