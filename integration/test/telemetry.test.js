// The recipes for telemetry and update notices, against a server of the test's own.
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { has, start, until } from '../../test-support/programs.js';
import { openTerminal } from '../../test-support/terminal.js';
import { homeWith } from './recipes.js';

/** A home with the recipe. Its server answers only when the test says so. */
async function setUp(file) {
  const requests = [];
  const server = createServer(async (request, response) =>
    requests.push({ body: await text(request), response }),
  ).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const code = readFileSync(join(homeWith(file).cwd, file), 'utf8');
  const local = code.replace('https://ship.example', `http://127.0.0.1:${server.address().port}`);
  expect(local).not.toContain('https:');
  const { cwd, env } = homeWith(file, { [file]: local });
  const arrived = (count) =>
    until(
      () => requests[count - 1],
      () => `${requests.length} requests`,
    );
  const state = join(cwd, '.local/state/ship');
  return { cwd, env: { ...env, CI: undefined, DO_NOT_TRACK: undefined }, requests, arrived, state };
}

test.runIf(has('tmux'))(
  'telemetry starts with its notice, and does not wait for the server',
  async () => {
    const { cwd, env, arrived, state } = await setUp('stats.js');
    const ship = (line, more) =>
      start('node', ['stats.js', ...line.split(' ')], { cwd, env: { ...env, ...more } }).ended;
    expect(await ship('deploy')).toMatchObject({ status: 0, stderr: '' });
    expect(existsSync(state)).toBe(false);

    const line = 'node stats.js deploy --site private; echo ended; read';
    const terminal = openTerminal(['bash', '-c', line], { cwd, env });
    onTestFinished(terminal.close);
    await terminal.shows(/DO_NOT_TRACK=1.*ended/s);
    const first = JSON.parse((await arrived(1)).body);
    expect(first).toEqual({
      id: expect.stringMatching(/^[\w-]{36}$/),
      path: ['deploy'],
      status: 0,
      duration: expect.any(Number),
      optionNames: ['site'],
    });
    for (const more of [{ CI: 'true' }, { DO_NOT_TRACK: '1' }]) await ship('deploy', more);
    expect((await ship('typo')).stderr).not.toContain('DO_NOT_TRACK');
    expect(JSON.parse((await arrived(2)).body)).toMatchObject({
      id: first.id,
      path: [],
      status: 1,
    });
  },
);

test.runIf(has('tmux'))(
  'the notice comes after a later run, and the server is asked once',
  async () => {
    const { cwd, env, requests, arrived, state } = await setUp('notice.js');
    const line =
      'while read set; do env $set node notice.js deploy; echo "ended $((n += 1))"; done';
    const terminal = openTerminal(['bash', '-c', line], { cwd, env });
    onTestFinished(terminal.close);
    let runs = 0;
    async function deploy(variable = '') {
      terminal.type(`${variable}\r`);
      await terminal.shows(`ended ${++runs}`);
    }

    await deploy();
    (await arrived(1)).response.end('1.10.0\n');
    const stored = () => readFileSync(join(state, 'updates.json'), 'utf8');
    await until(() => stored().includes('1.10.0'), stored);
    await deploy('CI=1');
    await deploy('DO_NOT_TRACK=1');
    expect(terminal.screen()).not.toContain('is out');
    await deploy();
    expect(terminal.screen()).toContain('Deployed.\nVersion 1.10.0 is out.\nended 4');
    expect(requests).toHaveLength(1);
  },
);
