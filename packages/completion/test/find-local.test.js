// Which program a package manager would run, as the loaders of `--local` find it.
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { exec, has, scratch } from '../../../test-support/programs.js';

const scriptOf = (name) => readFileSync(new URL(`../src/scripts/${name}`, import.meta.url), 'utf8');
const BIN = 'node_modules/.bin/ship';
const RUNNERS = ['npx', 'bunx', 'pnpm', 'pnpm exec', 'yarn', 'yarn run', 'yarn exec'];
const manifest = (fields) => JSON.stringify(fields, null, 2);

test.each([
  ["the project's own", { [`app/${BIN}`]: '' }, RUNNERS],
  ['one above the project', { [BIN]: '' }, ['npx', 'bunx']],
  [
    "that of pnpm's workspace",
    { [BIN]: '', 'pnpm-workspace.yaml': '' },
    ['npx', 'bunx', 'pnpm', 'pnpm exec'],
  ],
  [
    "that of Yarn's workspace",
    { [BIN]: '', 'package.json': manifest({ workspaces: ['app'] }) },
    ['npx', 'bunx', 'yarn', 'yarn run', 'yarn exec'],
  ],
  [
    'one that a script hides',
    { [`app/${BIN}`]: '', 'app/package.json': manifest({ scripts: { a: 'echo "}"', ship: '' } }) },
    ['npx', 'bunx', 'pnpm exec', 'yarn exec'],
  ],
  [
    'one that a script and a dependency only name',
    {
      [`app/${BIN}`]: '',
      'app/package.json': manifest({
        scripts: { a: 'ship', b: '"ship":' },
        dependencies: { ship: '1' },
      }),
    },
    RUNNERS,
  ],
  [
    "one that the project's own bin hides",
    { [`app/${BIN}`]: '', 'app/package.json': manifest({ bin: { ship: 'cli.js' } }) },
    RUNNERS.slice(1),
  ],
])('%s is found for the runners that would run it', (_, files, runners) => {
  const root = scratch({ 'app/package.json': '{}', ...files });
  const program = join(root, Object.keys(files)[0]);
  chmodSync(program, 0o755);
  const find = (runner) =>
    exec('sh', ['-c', scriptOf('find-local.sh'), 'sh', runner, 'ship'], { cwd: join(root, 'app') });
  expect(RUNNERS.filter((runner) => find(runner).stdout === `${program}\n`)).toEqual(runners);
});

test.each([
  ['ship', 'sub', /^(?!pnpm)/],
  ['deploy', '', /^(?!pnpm$)/],
  ['check', '', /^(?!yarn$)/],
  ['audit', '', /^(?!pnpm$|yarn$)/],
])('%s in the folder "%s" is found for the runners that match %s', (name, folder, runners) => {
  const root = scratch({ 'package.json': '{}', 'sub/a': '', [`node_modules/.bin/${name}`]: '' });
  chmodSync(join(root, 'node_modules/.bin', name), 0o755);
  const find = (runner) =>
    exec('sh', ['-c', scriptOf('find-local.sh'), 'sh', runner, name], { cwd: join(root, folder) });
  expect(RUNNERS.filter((runner) => find(runner).status === 0)).toEqual(
    RUNNERS.filter((runner) => runners.test(runner)),
  );
});

test.runIf(has('shellcheck')).each(['find-local.sh', 'ask-program.sh'])(
  '%s passes shellcheck',
  (name) => {
    const result = exec('shellcheck', ['--shell=sh', '-'], { input: scriptOf(name) });
    expect(result).toEqual({ status: 0, stdout: '', stderr: '' });
  },
);
