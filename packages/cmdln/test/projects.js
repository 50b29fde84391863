import { join } from 'node:path';
import { afterEach } from 'vitest';
import { scratch } from '../../../test-support/programs.js';

const START = process.cwd();

/** Gives a function that writes some files in a new home, enters its folder `work`, and gives the input for a run. */
export function useProjects() {
  afterEach(() => process.chdir(START));
  return (files, env) => {
    const texts = Object.entries(files).map(([name, content]) => [
      name,
      typeof content === 'string' ? content : JSON.stringify(content),
    ]);
    const HOME = scratch({ 'work/.keep': '', ...Object.fromEntries(texts) });
    process.chdir(join(HOME, 'work'));
    return { env: { HOME, ...env } };
  };
}
