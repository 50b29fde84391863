// The tests that Stryker runs. They import the packages' sources, as only those hold the mutants. So a test
// that starts another process notices nothing, and the files that hold mostly such tests are left out.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { bundleSources } from './bundle-sources.js';

const alias = bundleSources().map(([specifier, file]) => ({
  find: new RegExp(`^${specifier}$`),
  replacement: resolve(file),
}));

const textFiles = {
  name: 'text-files',
  enforce: 'pre',
  load: (file) =>
    /\.(?:sh|bash|zsh|fish|ps1|txt|launcher\.cjs)$/.test(file)
      ? `export default ${JSON.stringify(readFileSync(file, 'utf8'))};`
      : undefined,
};

/** Stryker asks for threads, in which a test cannot change the working folder or get a signal. */
const inProcesses = {
  name: 'in-processes',
  configureVitest({ project }) {
    project.config.pool = 'forks';
  },
};

const SLOW =
  `*terminal agreement compiler endings install key-table loader local main powershell process programs
  robustness scripts second-start survival tab`.split(/\s+/);

/** A package's own tests should hold its code in place, so only those of the mutated packages run. */
const owners = new Set(process.env.MUTATED?.match(/(?:packages|apps)\/[\w-]+/g) ?? ['packages/*']);

const files = process.env.NAMES_TESTS
  ? { include: ['{packages/*,apps/*,integration}/test/*.test.js'] }
  : {
      include: [...owners].map((folder) => `${folder}/test/*.test.js`),
      exclude: SLOW.map((name) => `**/${name}.test.js`),
    };

export default {
  root: process.cwd(),
  plugins: [textFiles, inProcesses],
  resolve: { alias },
  define: { COMPLETION_PACKAGE: '"@cmdstack/completion"' },
  test: {
    ...files,
    server: { deps: { external: [/\/dist\//] } },
    setupFiles: ['test-support/seed.js', 'integration/mutants/start-file.js'],
    // The files then share a process, which loads the sources once for each mutant.
    isolate: false,
    testTimeout: 20_000,
  },
};
