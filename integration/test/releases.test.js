// A typed program for each release, and the files that its users stored. None of them is ever edited.
import { cpSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { exec, ROOT, scratch } from '../../test-support/programs.js';

const RELEASES = join(ROOT, 'integration/releases');

test.each(readdirSync(RELEASES))(
  'the program for %s compiles, and its own checks pass',
  (release) => {
    const cwd = scratch({ 'package.json': '{ "type": "module" }' });
    cpSync(join(RELEASES, release), cwd, { recursive: true });
    symlinkSync(join(ROOT, 'integration/node_modules'), join(cwd, 'node_modules'));
    const types = ['--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types')];
    const flags = [
      '--strict',
      '--target',
      'es2022',
      '--module',
      'nodenext',
      '--declaration',
      ...types,
    ];
    const sources = readdirSync(cwd).filter((file) => file.endsWith('.ts'));
    expect(exec(join(ROOT, 'node_modules/.bin/tsc'), [...flags, ...sources], { cwd }).stdout).toBe(
      '',
    );
    expect(exec(process.execPath, ['program.js'], { cwd })).toEqual({
      status: 0,
      stdout: 'done\n',
      stderr: '',
    });
  },
);
