// From `cmdstack init` to a program that is installed.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bashOffers } from '../../../test-support/bash-offers.js';
import { exec, scratch } from '../../../test-support/programs.js';
import { MINUTES, project, repositoryNow, run } from './projects.js';

test('a new project installs, tests, builds and packs, and its program runs', {
  timeout: 15 * MINUTES,
}, () => {
  const source = repositoryNow();
  const packed = scratch();
  run(packed, 'npm', 'pack', `git+file://${source}`);
  const outer = project({
    dependencies: { cmdstack: `file:${join(packed, readdirSync(packed)[0])}` },
  });
  run(outer, 'node_modules/.bin/cmdstack', 'init', 'notes');

  const folder = join(outer, 'notes');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline');
  expect(run(folder, 'npm', 'test')).toMatch(/1 passed/);
  run(folder, 'npm', 'run', 'build');
  run(folder, 'npm', 'pack');

  const cwd = scratch();
  run(cwd, 'npm', 'install', '--global', '--prefix', cwd, join(folder, 'notes-0.1.0.tgz'));
  const settings = { cwd, env: { PATH: `${cwd}/bin:${process.env.PATH}` } };
  const notes = (line) => exec('notes', line.split(' '), settings);
  expect([notes('add Rest -t work').status, notes('list').stdout]).toEqual([0, 'work\tRest\n']);
  expect(notes('--help').stdout).toMatch(/add +Add a note\./);
  expect(notes('add a -t wrok')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Did you mean this?\n    work'),
  });
  expect(bashOffers(notes('completion bash').stdout, ['notes add -t w'], settings)).toEqual([
    ['work'],
  ]);
  const pages = readdirSync(join(folder, 'dist/docs')).filter((file) => file.endsWith('.1'));
  expect(pages).toContain('notes-add.1');
  expect(readdirSync(join(cwd, 'share/man/man1'))).toEqual(pages);
});
