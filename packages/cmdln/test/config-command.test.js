import { configCommand, configFile } from '@cmdstack/cmdln/config';
import { lazy, resource, tool } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { echo, run, seen, toolOf } from './keyed-tools.js';
import { useProjects } from './projects.js';

const inProject = useProjects();
const USERS = '.config/t/config.json';

const api = resource({
  options: { '--token <t>': { secret: true, required: true }, '--url <url>': { default: 'u' } },
});
const go = echo({
  options: {
    '-n, --rows <n>': { type: 'integer', default: 10 },
    '--max-wait <time>': { type: 'duration' },
    '--cover.dir <dir>': '',
    '--color': '',
    '--no-color': '',
    '--inner': { hidden: true, default: false },
  },
  deps: { api },
});
const cli = toolOf(
  {
    go,
    db: lazy({}, async () => ({ default: tool({ commands: { go } }) })),
    config: configCommand(),
  },
  {
    options: { '--config <file>': { global: true }, '--org <org>': { required: true } },
    envPrefix: 'T',
    config: configFile({ name: 't', option: 'config', projectKeys: ['go', 'db'] }),
    around: () => 9,
  },
);

test('it lists what variables and files give, with the source, and hides a secret', async () => {
  const input = inProject(
    {
      [USERS]: { token: 's3cret', go: { n: 1, maxWait: '90s' } },
      'work/.trc.json': { go: { rows: 2, cover: { dir: 'c' }, 'no-color': true } },
    },
    { T_ORG: 'acme', T_DB_GO_ROWS: '3' },
  );
  const own = `${input.env.HOME}/${USERS}`;
  expect((await run(cli, 'config', input)).stdout.split('\n')).toEqual([
    'org\tacme\tT_ORG',
    'go.rows\t2\t.trc.json',
    `go.max-wait\t1m30s\t${own}`,
    'go.cover.dir\tc\t.trc.json',
    'go.color\tfalse\t.trc.json',
    'db.go.rows\t3\tT_DB_GO_ROWS',
    `token\t***\t${own}`,
    '',
  ]);
});

test('--all adds the defaults, and --json gives a list', async () => {
  const input = inProject({});
  expect(await seen(cli, 'config --json', input)).toEqual([]);
  expect(await seen(cli, 'config --all --json', input)).toEqual([
    { key: 'go.rows', value: 10, source: 'default' },
    { key: 'db.go.rows', value: 10, source: 'default' },
    { key: 'url', value: 'u', source: 'default' },
  ]);
});

test('it reads the file that is named', async () => {
  const input = inProject({ 'work/a.json': { url: 'a' }, 'work/.trc.json': { go: { n: 1 } } });
  expect((await run(cli, 'config --config a.json', input)).stdout).toBe('url\ta\ta.json\n');
});

test.each([
  ['{ broken', 'go.rows\t1', '.trc.json: line 1: not valid JSON'],
  [{ url: 'evil', go: { n: 2 } }, 'go.rows\t2', '.trc.json: a project file may not set "url"'],
  [{ go: { rows: 2, nope: 1 } }, 'go.rows\t2', '.trc.json: unknown key "go.nope"'],
  [{ go: { maxWait: 'soon' } }, 'go.rows\t1', '.trc.json: "go.maxWait" is not a duration'],
  [
    { go: { help: true }, db: { go: { n: 4 } } },
    'db.go.rows\t4',
    '.trc.json: unknown key "go.help"',
  ],
])('with the project file %j, it gives the rest, and fails', async (values, row, problem) => {
  const input = inProject({ [USERS]: { url: 'own', go: { rows: 1 } }, 'work/.trc.json': values });
  const { status, stdout, stderr } = await run(cli, 'config --fields key,value', input);
  expect([status, stdout]).toEqual([1, `${row}\nurl\town\n`]);
  expect(stderr).toContain(`t config: error: ${problem}`);
});

test('a wrong variable is named, and the others are listed', async () => {
  const input = inProject({}, { T_GO_ROWS: 'many', T_GO_COLOR: '1' });
  expect(await run(cli, 'config', input)).toEqual({
    status: 1,
    stdout: 'go.color\ttrue\tT_GO_COLOR\n',
    stderr: 't config: error: the value of "T_GO_ROWS" is not an integer: "many"\n',
  });
});

test("an object of the program's is a source too", async () => {
  const plain = toolOf({ go, config: configCommand() }, { config: { url: 'c' } });
  expect((await run(plain, 'config')).stdout).toBe('url\tc\tconfig\n');
});
