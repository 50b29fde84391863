import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { scratch } from '../../../test-support/programs.js';
import { kit } from './kit.js';

const manifestIn = (...path) => JSON.parse(readFileSync(join(...path, 'package.json'), 'utf8'));

test('init names the project for its folder, and depends on cmdstack as the nearest project does', () => {
  const cwd = scratch({
    'package.json': '{ "dependencies": { "cmdstack": "file:vendor/c.tgz" } }',
  });
  expect(kit('init a/My_Tool!', cwd).status).toBe(0);
  expect(manifestIn(cwd, 'a/My_Tool!')).toMatchObject({
    name: 'my_tool',
    devDependencies: { cmdstack: `file:${cwd}/vendor/c.tgz` },
  });
  kit('init b --from git+https://example.com/c.git', cwd);
  expect(manifestIn(cwd, 'b').devDependencies.cmdstack).toBe('git+https://example.com/c.git');
});

test('init writes nothing if a file is in the way', () => {
  const cwd = scratch({ 'src/add.ts': 'mine' });
  expect(kit('init --from 1.0.0', cwd)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('these exist: src/add.ts'),
  });
  expect(readdirSync(cwd, { recursive: true })).toEqual(['src', 'src/add.ts']);
});

test('docs writes the manuals and a script for each shell', () => {
  const cwd = scratch({ 'empty.mjs': '' });
  expect(kit(`docs ${join(import.meta.dirname, 'fixtures/ship.js')} --out a/b`, cwd).status).toBe(
    0,
  );
  expect(readdirSync(join(cwd, 'a/b')).join(' ')).toBe(
    '_ship ship-list.1 ship.1 ship.bash ship.fish ship.md ship.nu ship.ps1',
  );
  expect(kit('docs empty.mjs --out c', cwd)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('it exports no tool'),
  });
});

test('docs and diff accept a module that exports a commander program', () => {
  const commander = pathToFileURL(createRequire(import.meta.url).resolve('commander'));
  const source = (flags) => `import commander from '${commander}';
    export const program = new commander.Command('old');
    program.command('go').option('${flags}', 'Force it.');`;
  const cwd = scratch({ 'a.mjs': source('-f, --force'), 'b.mjs': source('--force') });
  expect(kit('docs a.mjs --out docs', cwd).stdout).toContain('docs/old-go.1\n');
  expect(kit('diff a.mjs b.mjs', cwd)).toMatchObject({
    status: 1,
    stdout: 'breaking\told go\t-f is gone\n',
  });
});

test.each([{}, { 'package.json': '{ "dependencies": { "cmdstack": "^0.0.1" } }' }])(
  "init otherwise depends on the kit's own version: %#",
  (files) => {
    const cwd = scratch(files);
    expect(kit('init new', cwd).status).toBe(0);
    expect(manifestIn(cwd, 'new').devDependencies.cmdstack).toBe(
      `^${kit('--version').stdout.trim()}`,
    );
  },
);

test('docs --manifest lists the man pages, and keeps the rest of the file', () => {
  const cwd = scratch({ 'package.json': '{\r\n\t"man": ["old.1"],\r\n\t"name": "ship"\r\n}\r\n' });
  kit(`docs ${join(import.meta.dirname, 'fixtures/ship.js')} --out a --manifest package.json`, cwd);
  expect(readFileSync(join(cwd, 'package.json'), 'utf8')).toBe(
    '{\r\n\t"man": [\r\n\t\t"a/ship.1",\r\n\t\t"a/ship-list.1"\r\n\t],\r\n\t"name": "ship"\r\n}\r\n',
  );
});

test('init warns of a dependency by version, and not of one that was chosen', () => {
  expect(kit('init a', scratch()).stderr).toMatch(/stranger's package.*--from/s);
  expect(kit('init a --from ^1.0.0', scratch()).stderr).toBe('');
});

test.each([
  ['git+file:///src/cmdstack', ['allow-git=root\n']],
  ['someone/cmdstack#main', ['allow-git=root\n']],
  ['https://example.com/cmdstack.tgz', ['allow-remote=root\n']],
  ['file:/src/cmdstack', []],
])('init --from %s has npm 12 allow that source', (spec, expected) => {
  const cwd = scratch();
  kit(`init --from ${spec}`, cwd);
  const files = readdirSync(cwd).filter((name) => name === '.npmrc');
  expect(files.map((name) => readFileSync(join(cwd, name), 'utf8'))).toEqual(expected);
});
