// Under `pnpm test`, a test runs in the folder of its package. Stryker starts it in the root.
import { join } from 'node:path';
import { expect } from 'vitest';

process.chdir(join(expect.getState().testPath, '../..'));
