import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { exec, ROOT } from '../../test-support/programs.js';

export const RELEASES = join(ROOT, 'integration/releases');

export const sourcesIn = (cwd) => readdirSync(cwd).filter((file) => file.endsWith('.ts'));

/**
 * Compiles a copy of a release's folder, with declarations, and runs its program. Our own declaration files
 * are checked once, by the install tests.
 */
export function expectCompilesAndRuns(cwd, env) {
  const flags = [
    '--strict',
    '--target',
    'es2022',
    '--module',
    'nodenext',
    '--declaration',
    '--skipLibCheck',
  ];
  const types = ['--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types')];
  const tsc = join(ROOT, 'node_modules/.bin/tsc');
  expect(exec(tsc, [...flags, ...types, ...sourcesIn(cwd)], { cwd, env })).toMatchObject({
    status: 0,
    stdout: '',
  });
  expect(exec(process.execPath, ['program.js'], { cwd, env })).toEqual({
    status: 0,
    stdout: 'done\n',
    stderr: '',
  });
}
