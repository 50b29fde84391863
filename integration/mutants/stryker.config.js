// `pnpm test:mutants --mutate FILES` makes small wrong changes to a copy of those files, and lists the
// changes that no test notices.

const mutate = ['packages/cmdln/src/process/cleanup.ts', 'packages/cmdln/src/run/*resource*.ts'];

// This tells vitest.config.js, in Stryker's child processes, whose tests to run.
const named = process.argv.filter((word) => word.includes('/src/'));
process.env.MUTATED = String(named.length > 0 ? named : mutate);
if (process.argv.includes('--testFiles')) process.env.NAMES_TESTS = '1';

export default {
  plugins: [import.meta.resolve('@stryker-mutator/vitest-runner')],
  testRunner: 'vitest',
  vitest: { configFile: 'integration/mutants/vitest.config.js', related: false },
  mutate,
  ignorePatterns: ['/.ci', '/dist', '/site', '.turbo'],
  // A change to code that runs on import would need a run of every test.
  ignoreStatic: true,
  disableTypeChecks: false,
  reporters: ['clear-text', 'json', 'progress-append-only'],
  clearTextReporter: { logTests: false, reportTests: false },
  jsonReporter: { fileName: '.stryker-tmp/report.json' },
};
