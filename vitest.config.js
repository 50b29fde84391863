import { fileURLToPath } from 'node:url';

const support = (file) => fileURLToPath(new URL(`test-support/${file}`, import.meta.url));

export default {
  root: process.cwd(),
  // The build that follows an edit must not start a second run.
  server: { watch: { ignored: ['**/dist/**'] } },
  test: {
    include: ['test/**/*.test.js'],
    globalSetup: support('build-first.js'),
    setupFiles: support('seed.js'),
    // Tests import the built packages, and Node loads them as it does for a user.
    server: { deps: { external: [/\/dist\//] } },
    // So vitest cannot tell which sources a test depends on.
    forceRerunTriggers: ['**/{packages,apps}/*/src/**'],
    reporters: 'dot',
    testTimeout: 120_000,
    hookTimeout: 60_000,
  },
};
