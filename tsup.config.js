// tsup runs in each package's folder. The entries are what its manifest points at.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

const { name, exports = {}, bin } = JSON.parse(readFileSync('package.json', 'utf8'));
const targets = bin ? Object.values(bin) : Object.values(exports).flatMap((to) => to.import ?? []);
const entry = targets.map((target) => `src/${basename(target, '.js')}.ts`);

// tsup makes a chunk for each set of entries that share files, and each chunk adds to the start time.
// An injected file counts as an import of every other, so all that it reaches stays in one chunk.
const CORE = { '@cmdstack/cmdln': ['src/core.ts'], '@cmdstack/options': ['src/internal.ts'] };

const shared = {
  entry,
  inject: CORE[name],
  clean: true,
  splitting: true,
  removeNodeProtocol: false,
  loader: { '.bash': 'text', '.zsh': 'text', '.fish': 'text', '.ps1': 'text' },
};
const esm = { ...shared, format: 'esm', target: 'node20' };

// This is for jest and browserify. The latter reads nothing newer than ES2019, and no `exports` map,
// so it would not find the internal entries of those packages.
const cjs = {
  ...shared,
  format: 'cjs',
  target: 'es2019',
  noExternal: [/^@cmdstack\/(?:options|completion)\/internal/],
  esbuildOptions(options) {
    options.supported = { bigint: true, 'dynamic-import': true };
  },
};

// One compilation gives the declarations of both formats.
const types = { entry, format: ['esm', 'cjs'], dts: { only: true } };

export default bin ? esm : [esm, cjs, types];
