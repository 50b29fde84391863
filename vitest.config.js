import { fileURLToPath } from 'node:url';

const support = (file) => fileURLToPath(new URL(`test-support/${file}`, import.meta.url));

export default {
  root: process.cwd(),
  test: {
    include: ['test/**/*.test.js'],
    globalSetup: support('build-first.js'),
    setupFiles: support('seed.js'),
    // Tests import the built packages, and Node loads them as it does for a user.
    server: { deps: { external: [/\/dist\//] } },
    reporters: 'dot',
    testTimeout: 120_000,
    hookTimeout: 60_000,
  },
};
