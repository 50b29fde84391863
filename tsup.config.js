// tsup runs in each package's folder. The entries are what its manifest points at.
import { readFileSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { optionsBuilds } from './scripts/build-options.js';
import { cjs, crossSpawn, esm, types } from './scripts/build-settings.js';

const { name, exports = {}, bin } = JSON.parse(readFileSync('package.json', 'utf8'));
const targets = bin ? Object.values(bin) : Object.values(exports).flatMap((to) => to.import ?? []);
const entry = targets.map((target) => `src/${basename(target, '.js')}.ts`);
if (name === '@cmdstack/kit') entry.push('src/read-module.ts');

// tsup makes a chunk for each set of entries that share files, and each chunk adds to the start time.
// An injected file counts as an import of every other, so all that it reaches stays in one chunk.
const CORE = { '@cmdstack/cmdln': ['src/core.ts'], '@cmdstack/options': ['src/internal.ts'] };

// Every run of a commander program loads the adapter, so it is one file with the code that it uses.
const whole = name === '@cmdstack/commander' && { noExternal: [/^@cmdstack\//] };

// Each file that a run loads adds to its start time, and this one is a few lines.
const inlined = { noExternal: [/^@cmdstack\/completion\/internal-folders$/] };

const own = {
  entry,
  inject: CORE[name],
  // Its entries share no state, so each can be one file.
  splitting: name !== '@cmdstack/completion',
  define: { COMPLETION_PACKAGE: '"@cmdstack/completion"', READER: '"./read-module.js"' },
};

const byName = Object.fromEntries(entry.map((file) => [basename(file, '.ts'), file]));

// browserify reads no `exports` map, so it would not find the internal entries of these packages.
const internals = { noExternal: [/^@cmdstack\/(?:options|completion)\/internal/] };

// The builds below run at once, so with `clean` one could delete what another has written.
rmSync('dist', { recursive: true, force: true });

export default bin
  ? { ...esm, ...own }
  : [
      ...(name === '@cmdstack/options'
        ? optionsBuilds(byName)
        : [{ ...esm, ...own, ...inlined, ...whole }]),
      { ...cjs, ...own, ...internals },
      ...(process.env.NO_DECLARATIONS ? [] : [{ ...types, entry }]),
      ...(name === '@cmdstack/cmdln' ? [crossSpawn('src')] : []),
    ];
