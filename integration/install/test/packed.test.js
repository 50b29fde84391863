import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../../test-support/programs.js';
import {
  byFile,
  expectTypeChecks,
  expectUsable,
  LAYERS,
  MINUTES,
  PACKAGES,
  project,
  run,
  tarball,
  typedUse,
} from './projects.js';

test.each([...LAYERS, 'kit', 'conan'])(
  '%s holds only the build, the README and the licence, and passes publint',
  (name) => {
    const files = run(ROOT, 'tar', 'tzf', tarball(name)).trim().split('\n');
    const others = files.filter((file) => !/^package\/dist\/[\w.-]+\.(?:c?js|d\.c?ts)$/.test(file));
    expect(others.sort()).toEqual(['package/LICENSE', 'package/README.md', 'package/package.json']);
    run('.', 'node_modules/.bin/publint', 'run', tarball(name), '--strict');
  },
);

test.each(Object.entries(PACKAGES))(
  '%s works with only the layers under it',
  { timeout: 3 * MINUTES },
  (name, [below, expression]) => {
    const specifier = `@cmdstack/${name}`;
    const folder = project(
      { dependencies: byFile([...below, name]) },
      { 'use.ts': typedUse(specifier, expression) },
    );
    const installed = readdirSync(join(folder, 'node_modules')).filter((entry) => entry[0] !== '.');
    if (name === 'mcp') expect(installed).toContain('@modelcontextprotocol');
    else expect(installed).toEqual(['@cmdstack']);
    expectUsable(folder, specifier, expression);
    expectTypeChecks(folder);
    run('.', 'node_modules/.bin/attw', tarball(name), '--no-definitely-typed');
  },
);

test('conan runs as a binary', () => {
  const folder = project({ dependencies: byFile([...LAYERS, 'conan']) });
  expect(run(folder, 'node_modules/.bin/conan', 'quest', 'show', 'wheel-of-pain', '1')).toBe(
    '1. Push.\n',
  );
});

test('a project switches from dashdash and cmdln by its package.json alone', {
  timeout: 3 * MINUTES,
}, () => {
  const program = `
      const cmdln = require('cmdln');
      require('dashdash').addOptionType({ name: 'loud', takesArg: true, helpArg: 'X', parseArg: (o, s, arg) => arg.toUpperCase() });
      const cli = new cmdln.Cmdln({ options: [{ name: 'say', type: 'loud' }] });
      const ofSshpk = require('node:module').createRequire(require.resolve('sshpk'))('dashdash');
      console.log(cli.optParser.parse(['--say=hi'], 0).say, typeof cmdln.command, typeof ofSshpk.sourceOf);`;
  const manifest = {
    dependencies: {
      cmdln: `file:${tarball('cmdln')}`,
      dashdash: `file:${tarball('options')}`,
      sshpk: '1.18.0',
      ...byFile(['options', 'completion', 'tokenizer']),
    },
    overrides: { dashdash: '$dashdash' },
  };
  expect(run(project(manifest, { 'old.cjs': program }), 'node', 'old.cjs')).toBe(
    'HI function function\n',
  );
});
