// Values that must not change silently, and the errors for those that are wrong.
import { lazy, resource, tool } from '@cmdstack/cmdln/tool';
import { createParser } from '@cmdstack/options';
import { expect, test } from 'vitest';
import { echo, run, seen, toolOf } from './keyed-tools.js';

const HOME = '/home/ann';
const paths = toolOf({
  go: echo({
    options: {
      '-c, --cert <file>': { type: 'path', env: 'CERT' },
      '--all <files...>': { type: 'path', delimiter: ',' },
      '--text <text>': '',
    },
    args: { '[file]': { type: 'path' } },
    deps: { api: resource({ options: { '--key <file>': { type: 'path' } } }) },
  }),
});

test.each([
  ['--cert=~/a.pem', { cert: '/home/ann/a.pem' }],
  ['-c~', { cert: HOME }],
  ['--all=~/a,~/b', { all: ['/home/ann/a', '/home/ann/b'] }],
  ['--cert=~bob/a --text=~/a', { cert: '~bob/a', text: '~/a' }],
  ['--cert=./~/a', { cert: './~/a' }],
])('%s gives %j', async (words, opts) => {
  expect((await seen(paths, `go ${words}`, { env: { HOME } })).opts).toEqual(opts);
});

test("~ is the home in a variable and in a resource's option, but not in an arg", async () => {
  expect(await seen(paths, 'go --key=~/k ~/a', { env: { HOME, CERT: '~/c' } })).toEqual({
    opts: { cert: '/home/ann/c' },
    args: { file: '~/a' },
    deps: { api: { key: '/home/ann/k' } },
  });
  expect((await seen(paths, 'go --cert=~/a')).opts.cert).toBe('~/a');
});

const options = { '-p, --project <name>': '', '-v': '', '--since <date>': { type: 'date' } };
const cli = toolOf({ go: echo({ options, args: { '[until]': { type: 'date' } } }) });

test.each([
  [
    '-project',
    'roject',
    'warning: "-project" is read as -p with a value; did you mean --project?\n',
  ],
  [
    '-project=a',
    'roject=a',
    'warning: "-project" is read as -p with a value; did you mean --project?\n',
  ],
  ['-papi', 'api', ''],
  ['--project=project', 'project', ''],
])('%s gives the project %s', async (word, project, stderr) => {
  const result = await run(cli, `go ${word}`);
  expect([JSON.parse(result.stdout).opts, result.stderr]).toEqual([{ project }, stderr]);
});

test('a wrong date gets an example in a tool, and the parser alone keeps its message', async () => {
  const advice = 'is not a valid date format, such as 2025-03-31 or 2025-03-31T14:30Z: "3/31"\n';
  expect((await run(cli, 'go --since 3/31')).stderr).toContain(`the value of "--since" ${advice}`);
  expect((await run(cli, 'go 3/31')).stderr).toContain(`the value of UNTIL ${advice}`);
  expect(() => createParser({ options }).parse(['--since', '3/31'], 0)).toThrow(
    'arg for "--since" is not a valid date format: "3/31"',
  );
});

test('help shows a default by its own toString(), and says how a list is written', async () => {
  class Version {
    major = 1;
    toString = () => `v${this.major}`;
  }
  const own = {
    '--from <v>': { parse: () => new Version(), default: new Version() },
    '--all <v...>': { default: [new Version(), /a+/], delimiter: ',' },
    '--key <v>': { default: new Version(), secret: true },
    '--dirs <d...>': { delimiter: ':' },
  };
  const { stdout } = await run(toolOf({ go: echo({ options: own }) }), 'go --help');
  expect(stdout.match(/(?<= {2})\[.*/g)).toEqual([
    '[default: v1]',
    '[comma-separated] [default: v1, /a+/]',
    '[separated by ":"]',
  ]);
  expect(createParser({ options: own }).help({ includeDefault: true })).toContain('{"major":1}');
});

test("a lazy group's own help has the desc that lazy() was given", async () => {
  const db = lazy({ desc: 'Manage the database.' }, async () => ({
    default: tool({ commands: {} }),
  }));
  for (const line of ['db --help', 'help db'])
    expect((await run(toolOf({ db }), line)).stdout).toMatch(/^Manage the database.\n\nUsage/);
});
