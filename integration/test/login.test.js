import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { start } from '../../test-support/programs.js';
import { homeWith } from './recipes.js';

/** The login recipe, logged in to a server that accepts each refresh token once. */
async function loggedIn(beforeAnswer) {
  const exchanged = [];
  const server = createServer(async (request, response) => {
    const token = new URLSearchParams(await text(request)).get('refresh_token');
    response.statusCode = exchanged.includes(token) ? 400 : 200;
    const count = exchanged.push(token);
    await beforeAnswer();
    const tokens = { refresh_token: `r${count}`, access_token: `a${count}`, expires_in: 3600 };
    response.end(JSON.stringify(tokens));
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const { cwd, env } = homeWith('hub.js');
  const HUB_SERVER = `http://127.0.0.1:${server.address().port}`;
  const hub = (...words) =>
    start(process.execPath, ['hub.js', ...words], { cwd, env: { ...env, HUB_SERVER } });
  await hub('login', '--token', 'r0').ended;
  return { hub, exchanged };
}

test('commands that run at once refresh the token once', async () => {
  const { hub, exchanged } = await loggedIn(() => sleep(700));
  const endings = await Promise.all([1, 2, 3, 4].map(() => hub('token').ended));
  for (const ending of endings) expect(ending).toMatchObject({ status: 0, stdout: 'a1\n' });
  expect(exchanged).toEqual(['r0']);

  await hub('login', '--token', 'r0').ended;
  expect((await hub('token').ended).stderr).toContain('your login has expired');
});

test('Ctrl-C during a refresh does not lose the new token', async () => {
  const { hub, exchanged } = await loggedIn(() => interrupted.child.kill('SIGINT') && sleep(200));
  const interrupted = hub('token');
  expect(await interrupted.ended).toMatchObject({ signal: 'SIGINT', stdout: '', stderr: '' });
  expect([(await hub('token').ended).stdout, exchanged]).toEqual(['a1\n', ['r0']]);
});
