// The recipes that need more than a shell's line: a server, or another Node.
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { atHome, exec, has, ROOT, scratch, start, toolPath } from '../../test-support/programs.js';
import { blockWith, homeWith, RECIPES } from './recipes.js';

test('the HTTP client has profiles, pages, and reads ids from stdin', async () => {
  const requests = [];
  const server = createServer(({ method, url, headers }, response) => {
    requests.push(`${method} ${url}`);
    const page = Number(/page=(\d+)/.exec(url)?.[1]);
    response.statusCode = headers.authorization === 'Bearer abc' ? 200 : 401;
    response.end(JSON.stringify({ issues: [{ id: page, title: 'Slow' }], hasMore: page < 2 }));
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const base = `http://127.0.0.1:${server.address().port}`;
  const { cwd, env } = homeWith('trk.js', {
    'bin/trk': '#!/bin/sh\nexec node trk.js "$@"\n',
    '.config/trk/config.json': JSON.stringify({ servers: { main: base, test: `${base}/test/` } }),
  });
  const sh = (line) => start('sh', ['-c', line], { cwd, env: { ...env, TRK_TOKEN: 'abc' } }).ended;

  expect(JSON.parse((await sh('trk list --json')).stdout)).toEqual([
    { id: 1, title: 'Slow' },
    { id: 2, title: 'Slow' },
  ]);
  const piped = await sh(/^trk -p .*/m.exec(RECIPES)[0]);
  expect(piped).toMatchObject({ status: 0, stdout: 'Closed 1.\nClosed 2.\n', stderr: '' });
  expect(requests.filter((each) => each.startsWith('POST'))).toEqual([
    'POST /test/issues/1/close',
    'POST /test/issues/2/close',
  ]);
  expect((await sh('trk close 7 --token wrong')).stderr).toContain('POST issues/7/close gave 401');
  expect((await sh('trk list -p nope')).stderr).toContain('no profile "nope"');
});

const NODE_26 = toolPath('node-26/bin/node');

test.runIf(has(NODE_26))("the kit's project becomes a single executable", () => {
  const cwd = scratch();
  const env = { ...atHome(cwd), PATH: `${dirname(NODE_26)}:${process.env.PATH}` };
  exec(process.execPath, [join(ROOT, 'apps/kit/dist/cmdstack.js'), 'init', '--from', '*'], { cwd });
  const layers = join(cwd, 'node_modules/cmdstack');
  mkdirSync(layers, { recursive: true });
  for (const [file, entry] of Object.entries({ index: 'tool', docs: 'docs', config: 'config' })) {
    const target = join(ROOT, `packages/cmdln/dist/${entry}.js`);
    writeFileSync(join(layers, `${file}.js`), `export * from ${JSON.stringify(target)};`);
  }
  const rolldown = join(ROOT, 'integration/node_modules/.bin/rolldown');
  const script = blockWith('--build-sea').replace('npx rolldown', rolldown);
  expect(exec('sh', ['-ec', script], { cwd, env })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/\nhome\tBuy milk\n$/),
  });
  const notes = (...words) => exec('./notes', words, { cwd, env: { PATH: '' } });
  expect(notes('lst').stderr).toContain('Did you mean this?\n    list');
  expect(notes('__complete', 'add', '-t', 'w').stdout).toContain('cmdstack:work');
});
