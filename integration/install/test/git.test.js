import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { exec, ROOT, scratch } from '../../../test-support/programs.js';
import {
  expectTypeChecks,
  expectUsable,
  LAYERS,
  MINUTES,
  PACKAGES,
  plainEnv,
  project,
  run,
  typedUse,
} from './projects.js';

let repository;

// A repository of the files as they are now, committed or not.
beforeAll(() => {
  repository = scratch();
  const files = run(
    ROOT,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ).split('\0');
  for (const file of files.filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(repository, file));
  }
  run(
    repository,
    'sh',
    '-c',
    'git init -q -b main && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm all',
  );
});

function clone() {
  const folder = scratch();
  run(folder, 'git', 'clone', '-q', repository, '.');
  return folder;
}

test('npm installs conan and every layer, with no pnpm', { timeout: 10 * MINUTES }, () => {
  const uses = LAYERS.map((name) => [
    `${name}.ts`,
    typedUse(`cmdstack/${name}`, PACKAGES[name][1]),
  ]);
  const folder = project(
    { dependencies: { cmdstack: `git+file://${repository}` } },
    Object.fromEntries(uses),
  );
  expect(run(folder, 'node_modules/.bin/conan', 'crush', 'Bob')).toBe('Smite Bob with a sword!\n');
  expect(run(folder, 'node_modules/.bin/conan', 'man')).toContain('.TH "CONAN"');
  for (const name of LAYERS) expectUsable(folder, `cmdstack/${name}`, PACKAGES[name][1]);
  expectTypeChecks(folder);
});

const INSTALLERS = {
  yarn: [join(ROOT, 'integration/node_modules/yarn/bin/yarn.js'), {}],
  pnpm: [
    exec('sh', ['-c', 'command -v pnpm']).stdout.trim(),
    { 'pnpm-workspace.yaml': pnpmSettings() },
  ],
};

/** pnpm builds no package from git until it is told that it may. The README shows how. */
function pnpmSettings() {
  return (
    /^```yaml\n([^`]*)```/m.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'))?.[1] ??
    'allowBuilds:\n  cmdstack: true\n'
  );
}

test.each(Object.keys(INSTALLERS))('so does %s', { timeout: 10 * MINUTES }, (name) => {
  const [program, files] = INSTALLERS[name];
  const folder = scratch({ 'package.json': '{ "private": true }', ...files });
  const bin = scratch({ [name]: `#!/bin/sh\nexec '${program}' "$@"\n` });
  const registry = run(folder, 'npm', 'config', 'get', 'registry').trim();
  const settings = [
    `PATH=${bin}:${plainEnv.PATH}`,
    `YARN_REGISTRY=${registry}`,
    `YARN_CACHE_FOLDER=${scratch()}`,
  ];
  run(folder, 'env', ...settings, name, 'add', `git+file://${repository}`);
  expect(run(folder, 'node_modules/.bin/conan', 'crush', 'Bob')).toBe('Smite Bob with a sword!\n');
  for (const layer of LAYERS) expectUsable(folder, `cmdstack/${layer}`, PACKAGES[layer][1]);
});

test("the README's first command works alone in a fresh clone, and builds quietly", {
  timeout: 10 * MINUTES,
}, () => {
  const folder = clone();
  const [command] = /^npx .* conan crush Bob$/m.exec(
    readFileSync(join(folder, 'README.md'), 'utf8'),
  );
  expect(run(folder, 'sh', '-c', command)).toMatch(/Smite Bob with a sword!\n$/);
  expect(run(folder, 'sh', '-c', command)).toBe('Smite Bob with a sword!\n');
  expect([existsSync(join(folder, 'dist')), run(folder, 'git', 'status', '--porcelain')]).toEqual([
    false,
    '',
  ]);
});

test('changeset version bumps what depends on a change, and nothing else', () => {
  const folder = clone();
  const versions = () =>
    LAYERS.map(
      (name) => JSON.parse(readFileSync(join(folder, 'packages', name, 'package.json'))).version,
    );
  const release = (bumps) => {
    const lines = Object.entries(bumps).map(([name, bump]) => `"@cmdstack/${name}": ${bump}`);
    run(
      folder,
      'sh',
      '-c',
      'printf -- "---\\n%s\\n---\\n\\nChange.\\n" "$1" > .changeset/change.md',
      'sh',
      lines.join('\n'),
    );
    run(folder, join(ROOT, 'node_modules/.bin/changeset'), 'version');
    return versions();
  };
  const before = release({ tokenizer: 'patch' });
  const after = release({ options: 'major' });
  // appshell's range for cmdln still holds after that patch, so it needs no release.
  expect(LAYERS.filter((_, index) => after[index] !== before[index])).toEqual(['options', 'cmdln']);
});
