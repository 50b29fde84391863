import { join } from 'node:path';
import { exec } from '../../../test-support/programs.js';

export const kit = (line, cwd) =>
  exec(process.execPath, [join(import.meta.dirname, '../dist/cmdstack.js'), ...line.split(' ')], {
    cwd,
  });
