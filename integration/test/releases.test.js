// A typed program for each release, and the files that its users stored. None of them is ever edited.
import { cpSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { ROOT, scratch } from '../../test-support/programs.js';
import { expectCompilesAndRuns, RELEASES } from './release-programs.js';

test.each(readdirSync(RELEASES))(
  'the program for %s compiles, and its own checks pass',
  (release) => {
    const cwd = scratch({ 'package.json': '{ "type": "module" }' });
    cpSync(join(RELEASES, release), cwd, { recursive: true });
    symlinkSync(join(ROOT, 'integration/node_modules'), join(cwd, 'node_modules'));
    expectCompilesAndRuns(cwd);
  },
);
