// The second start must never keep a server from working.
import { existsSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  exec,
  has,
  nodes,
  ROOT,
  scratch,
  toolPath,
  until,
} from '../../../test-support/programs.js';

const program = ({ before = '', settings = '' }) => `
  import * as fs from 'node:fs';
  import { createServer } from 'node:net';
  import './early.mjs';
  import { command, main, tool } from '@cmdstack/cmdln/tool';
  import { mcpCommand } from '@cmdstack/mcp';
  ${before};
  const token = globalThis.token ?? process.env.TOKEN;
  delete process.env.TOKEN;
  const state = command({
    effect: 'read',
    run: ({ globals }) => ({ pid: process.pid, cwd: process.cwd(), token, verbose: globals.v }),
    format: String,
  });
  const write = command({
    effect: 'write',
    run() {
      fs.writeFileSync('started', '');
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500);
      fs.writeFileSync('finished', '');
    },
  });
  const commands = { state, write, mcp: mcpCommand(${settings}) };
  main(tool({ name: 't', options: { '-v': { type: 'count' } }, commands }));`;

function project(parts) {
  const cwd = scratch({
    'tool.mjs': program(parts),
    'early.mjs': parts.early ?? '',
    'sub/sub/.keep': '',
  });
  symlinkSync(join(ROOT, 'integration/node_modules'), join(cwd, 'node_modules'));
  return cwd;
}

async function serve(cwd, command, args, env) {
  const transport = new StdioClientTransport({
    command,
    args,
    cwd,
    env: { TOKEN: 'abc', ...env },
    stderr: 'pipe',
  });
  const client = new Client({ name: 'test', version: '1' });
  onTestFinished(() => client.close());
  await client.connect(transport);
  const { pid, ...state } = (await client.callTool({ name: 'state' })).structuredContent;
  return { client, transport, state: { ...state, isSecond: pid !== transport.pid } };
}

const FORK = `const child = child_process.fork(process.argv[1], process.argv.slice(2), { execArgv: [] });
  process.on('SIGTERM', () => child.kill())`;
const TAKE_TOKEN = 'globalThis.token = process.env.TOKEN; delete process.env.TOKEN';
const LISTEN = "await new Promise((done) => createServer().listen('socket', done).unref())";
const WAIT_FOR_LOCK =
  "while (fs.existsSync('lock')) await new Promise((done) => setTimeout(done, 50)); fs.writeFileSync('lock', '')";

describe.each(nodes())('on Node %s', (_, node) => {
  test.each([
    ['changes its folder', { before: "process.chdir('sub')" }, { folder: 'sub' }],
    ['edits its arguments', { before: "process.argv.splice(2, 0, '-v')" }, { verbose: 1 }],
    ['takes a variable in an earlier import', { early: TAKE_TOKEN }, {}],
    [
      'changes its folder in an earlier import',
      { early: "process.chdir('sub')" },
      { folder: 'sub', isSecond: false },
    ],
    [
      'edits its arguments in an earlier import',
      { early: "process.argv.splice(2, 0, '-v')" },
      { verbose: 1, isSecond: false },
    ],
    ['takes a lock', { before: "fs.openSync('lock', 'wx')" }, { isSecond: false }],
    ['listens on a socket', { before: LISTEN }, { isSecond: false }],
    ['runs under Electron', { before: "process.versions.electron = '30'" }, { isSecond: false }],
    ['runs under --watch', { flags: ['--watch'] }, {}],
    ['has a parent with an IPC channel', { flags: ['-e', FORK] }, {}],
    ['is being debugged', { flags: ['--inspect=127.0.0.1:0'] }, { isSecond: false }],
    ['has secondStart: false', { settings: '{ secondStart: false }' }, { isSecond: false }],
  ])('a program that %s is served', async (_, parts, { folder = '', ...expected }) => {
    const cwd = project(parts);
    const { state } = await serve(cwd, node, [...(parts.flags ?? []), 'tool.mjs', 'mcp']);
    expect(state).toEqual({
      cwd: join(cwd, folder),
      token: 'abc',
      verbose: 0,
      isSecond: true,
      ...expected,
    });
  });

  test('a handler that blocks the thread dies with the first process', async () => {
    const cwd = project({});
    const { client, transport } = await serve(cwd, node, ['tool.mjs', 'mcp']);
    const call = client.callTool({ name: 'write' }).catch((error) => error.message);
    await until(
      () => existsSync(join(cwd, 'started')),
      () => 'the call did not start',
    );
    process.kill(transport.pid, 'SIGKILL');
    expect(await call).toContain('Connection closed');
    await sleep(1600);
    expect(existsSync(join(cwd, 'finished'))).toBe(false);
  });
});

test('a program that waits for the lock of the first process is served', async () => {
  const { state } = await serve(project({ before: WAIT_FOR_LOCK }), process.execPath, [
    'tool.mjs',
    'mcp',
  ]);
  expect(state.isSecond).toBe(false);
});

const NEWEST = toolPath('node-26/bin/node');

test.runIf(has(NEWEST))(
  'a single executable that is started by its bare name starts again',
  async () => {
    const cwd = project({});
    const run = (program, ...args) => expect(exec(program, args, { cwd }).status).toBe(0);
    run(
      'node_modules/.bin/esbuild',
      'tool.mjs',
      '--bundle',
      '--platform=node',
      '--outfile=tool.cjs',
    );
    writeFileSync(join(cwd, 'sea.json'), JSON.stringify({ main: 'tool.cjs', output: 'sub/tool' }));
    run(NEWEST, '--build-sea', 'sea.json');
    const { state } = await serve(cwd, 'tool', ['mcp'], { PATH: join(cwd, 'sub') });
    expect(state).toMatchObject({ token: 'abc', isSecond: true });
  },
);

test.runIf(has(NEWEST))(
  'under --permission, a program that may start others is served',
  async () => {
    const flags = ['--permission', '--allow-fs-read=*', '--allow-child-process'];
    const { state } = await serve(project({}), NEWEST, [...flags, 'tool.mjs', 'mcp']);
    expect(state.token).toBe('abc');
  },
);
