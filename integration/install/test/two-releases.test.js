// A library may depend on an earlier release, while the program that uses it has today's, or the reverse.
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { exec, scratch } from '../../../test-support/programs.js';
import { addBuild, MINUTES } from './projects.js';

const RELEASES = ['7236f67', '98ab73e'];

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
  options: { '--url <url>': { required: true }, '--wait <time>': { type: 'duration' } },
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
const add = command({
  options: { '--count <n>': { type: 'integer' }, '--token <token>': { secret: true, type: 'integer' } },
  args: { '<size>': { type: 'integer' } },
  deps: { db },
  run() {},
});
const commands = { add, list: lazy({}, async () => ({ default: list })), shell: shellCommand({ historyFile: '/dev/null' }) };
main(tool({ name: 't', config: configFile({ name: 't' }), commands }));`;

const COPIES = [
  'today last today today',
  'today today last today',
  'today today today last',
  'today last last last',
  'last today last last',
  'last last today last',
  'last last last today',
  'last today today today',
];

let cwd;

beforeAll(() => {
  cwd = scratch({
    'package.json': '{ "type": "module" }',
    't.js': PROGRAM,
    '.trc.json': '{ "url": "u", "list": { "tag": 1.10 } }',
    'wrong/.trc.json': '{ "url": "u", "add": { "count": "x" } }',
  });
  addBuild(cwd, 'today');
  for (const release of RELEASES) addBuild(cwd, `v${release}`, release);
}, 10 * MINUTES);

const runner =
  (copies, folder = '') =>
  (line, input) =>
    exec(process.execPath, [join(cwd, 't.js'), ...`${copies} ${line}`.split(' ')], {
      cwd: join(cwd, folder),
      input,
      env: { XDG_CONFIG_HOME: join(cwd, 'none') },
    });

const MIXES = RELEASES.flatMap((release) =>
  COPIES.map((copies) => copies.replaceAll('last', `v${release}`)),
);

test.each(MIXES)('the tool, its command, its resource and its config come from: %s', (copies) => {
  const t = runner(copies);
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

test.each(MIXES)('a mistake is reported by a mix of: %s', (copies) => {
  const mistakes = [
    ['add 1 --count x', /"--count" is not an integer.*: "x"/],
    ['add 1 --wait x', /"--wait" is not a duration.*: "x"/],
    ['add 1 --token hunter2', /"--token" is not an integer.*: "\*\*\*"/],
    ['add x', /SIZE is not an integer.*: "x"/],
    ['add', /missing required arg: "SIZE"/],
    ['add 1 --cuont 2', /unknown option: "--cuont"/],
    ['add 1', /"add.count" is not an integer/, 'wrong'],
  ];
  for (const [line, message, folder] of mistakes) {
    const { status, stderr } = runner(copies, folder)(line);
    expect({ line, status, stderr }).toEqual({
      line,
      status: 1,
      stderr: expect.stringMatching(message),
    });
  }
});
