// Builds the package `cmdstack` from the layers' sources. `paths` in tsconfig.sources.json joins them.
// Under the usual name, that file would send every bundler in the repository to the sources.
import { readFileSync } from 'node:fs';
import { optionsBuilds } from './scripts/build-options.js';
import { cjs, crossSpawn, crossSpawnAt, esm, types } from './scripts/build-settings.js';

/** The entries of some layers: `dist/cmdln/tool.js` is built from `packages/cmdln/src/tool.ts`. */
function entriesOf(...layers) {
  const entries = layers.flatMap((layer) => {
    const { exports } = JSON.parse(readFileSync(`packages/${layer}/package.json`, 'utf8'));
    const names = Object.values(exports).flatMap(
      (to) => /([\w-]+)\.js$/.exec(to.import)?.[1] ?? [],
    );
    return names.map((name) => [`${layer}/${name}`, `packages/${layer}/src/${name}.ts`]);
  });
  return Object.fromEntries(entries);
}

// These share their classes, and one chunk that holds all that a `tool()` needs (see tsup.config.js).
const engine = {
  entry: entriesOf('options', 'cmdln', 'appshell', 'mcp'),
  inject: ['packages/cmdln/src/core.ts'],
  define: { COMPLETION_PACKAGE: '"cmdstack/completion"', READER: '"../kit/read-module.js"' },
};
const programs = {
  'kit/cmdstack': 'apps/kit/src/cmdstack.ts',
  'kit/read-module': 'apps/kit/src/read-module.ts',
  'conan/conan': 'apps/conan/src/conan.ts',
};

// These have no use for the engine, so each is one file.
const indexes = ['tokenizer', 'completion', 'commander'].map((layer) => [
  `${layer}/index`,
  `packages/${layer}/src/index.ts`,
]);
const alone = { entry: Object.fromEntries(indexes), splitting: false };

const optionsApart = {
  name: 'options-apart',
  setup: (build) =>
    build.onResolve({ filter: /^@cmdstack\/options/ }, ({ path }) => ({
      path: `../options/${path.split('/')[2] ?? 'index'}.js`,
      external: true,
    })),
};

/** As an entry, this puts the MCP SDK in a chunk that holds none of our code. */
const sdk = { 'mcp/sdk': 'packages/mcp/src/server/sdk.ts' };

/** That chunk would be a third of the install, so it is minified. Its first lines name the packages in it. */
const minifySdk = {
  name: 'minify-sdk',
  setup: (build) =>
    build.onEnd(async ({ outputFiles }) => {
      const file = outputFiles.find(({ text }) => text.includes('/@modelcontextprotocol/server/'));
      const packages = file.text.match(/(?<=^\/\/ .*)node_modules\/(?:@[^/]+\/)?[^./][^/]*/gm);
      const banner = [...new Set(packages)].map((folder) => `// ${folder}/`).join('\n');
      const { target, supported } = build.initialOptions;
      const settings = { minify: true, lineLimit: 200, banner, target, supported };
      file.contents = Buffer.from((await build.esbuild.transform(file.text, settings)).code);
    }),
};

// The options layer is built as in its own package. With the chunks in a folder too, every file finds it
// by the same relative path.
const aboveOptions = {
  entry: { ...entriesOf('cmdln', 'appshell', 'mcp'), ...programs, ...sdk },
  esbuildPlugins: [optionsApart, minifySdk, crossSpawnAt('../cross-spawn.js')],
  esbuildOptions(options) {
    options.chunkNames = 'chunks/[name]-[hash]';
  },
};

export default [
  ...optionsBuilds(entriesOf('options')),
  { ...esm, ...engine, ...aboveOptions },
  {
    ...cjs,
    ...engine,
    entry: { ...engine.entry, ...sdk },
    esbuildPlugins: [...cjs.esbuildPlugins, minifySdk],
  },
  { ...esm, ...alone },
  { ...cjs, ...alone },
  crossSpawn('packages/cmdln/src'),
  { ...types, entry: { ...engine.entry, ...alone.entry } },
].map((settings) => ({ ...settings, tsconfig: 'tsconfig.sources.json', silent: true }));
