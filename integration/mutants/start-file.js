// Gives each test file the start that it has under `pnpm test`, though here the files share a process.
import { join } from 'node:path';
import { expect } from 'vitest';

// A test runs in the folder of its package, and Stryker starts it in the root.
process.chdir(join(expect.getState().testPath, '../..'));

// An earlier file may have added an option type with the name of one of ours.
globalThis[Symbol.for('cmdstack.customOptionTypes')]?.clear();
