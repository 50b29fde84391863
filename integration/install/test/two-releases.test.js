// A library may depend on the last release, while the program that uses it has today's, or the reverse.
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { exec, ROOT } from '../../../test-support/programs.js';
import { MINUTES, project, repositoryNow } from './projects.js';

const LAST_RELEASE = '7236f67';

/** The words name the copy that makes the tool, the command, the resources and the config. */
const PROGRAM = `
const [ofTool, ofCommand, ofResource, ofConfig] = process.argv.splice(2, 4);
const { main, tool } = await import(ofTool);
const { shellCommand } = await import(ofTool + '/shell');
const { CliError, command, lazy } = await import(ofCommand);
const { resource } = await import(ofResource);
const { configFile } = await import(ofConfig + '/config');

const db = resource({
  lifetime: 'session',
  options: { '--url <url>': { required: true } },
  open: ({ opts }) => opts.url,
  finish: (_, { failed }) => console.error(failed ? 'rollback' : 'commit'),
  close: () => console.error('close'),
});
const list = command({
  options: { '--tag <tag>': { complete: () => ['red'] }, '--fail': '' },
  deps: { db },
  async *run({ opts, deps, spawn, progress }) {
    progress('Listing').advance();
    await spawn('true');
    yield { url: deps.db, tag: opts.tag };
    if (opts.fail) throw new CliError('no luck', { exitStatus: 3 });
  },
  table: ['url', 'tag'],
});
const commands = { list: lazy({}, async () => ({ default: list })), shell: shellCommand({ historyFile: '/dev/null' }) };
main(tool({ name: 't', config: configFile({ name: 't' }), commands }));`;

let cwd;

beforeAll(() => {
  const dependencies = {
    last: `git+file://${ROOT}#${exec('git', ['rev-parse', LAST_RELEASE], { cwd: ROOT }).stdout.trim()}`,
    today: `git+file://${repositoryNow()}`,
  };
  const files = { 't.js': PROGRAM, '.trc.json': '{ "url": "u", "list": { "tag": 1.10 } }' };
  cwd = project({ dependencies }, files);
}, 10 * MINUTES);

test.each([
  'today last today today',
  'today today last today',
  'today today today last',
  'today last last last',
  'last today last last',
  'last last today last',
  'last last last today',
  'last today today today',
])('the tool, its command, its resource and its config come from: %s', (copies) => {
  const t = (line, input) =>
    exec(process.execPath, ['t.js', ...`${copies} ${line}`.split(' ')], {
      cwd,
      input,
      env: { XDG_CONFIG_HOME: join(cwd, 'none') },
    });
  expect(t('list')).toEqual({ status: 0, stdout: 'u\t1.10\n', stderr: 'commit\nclose\n' });
  expect(t('list --json --fail')).toEqual({
    status: 3,
    stdout: '{"url":"u","tag":"1.10"}\n',
    stderr: 'rollback\nclose\n{"error":{"code":"Cli","message":"no luck"}}\n',
  });
  expect(t('shell', 'list\nlist --url v\n')).toEqual({
    status: 0,
    stdout: 'u\t1.10\nv\t1.10\n',
    stderr: 'commit\nclose\ncommit\nclose\n',
  });
  expect(t('list --help').stdout).toContain('--url URL');
  expect(JSON.parse(t('help --json').stdout).configFiles).toHaveLength(2);
  expect(t('__complete list --tag r').stdout).toContain('cmdstack:red');
});
