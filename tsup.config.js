// tsup runs in each package's folder. The entries are what its manifest points at, and its parts.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { linkParts } from './scripts/link-parts.js';

const { exports = {}, bin } = JSON.parse(readFileSync('package.json', 'utf8'));
const sourceOf = (target) => `src/${basename(target, '.js')}.ts`;
const byName = (files) => Object.fromEntries(files.map((file) => [basename(file, '.ts'), file]));

/**
 * Keeps `require(…)` as it is written. esbuild renames the call in ESM output, which would hide
 * it from a loader that makes CommonJS of that output.
 */
const keepRequire = (extension) => ({
  name: 'keep-require',
  renderChunk: (code) => ({
    code: code.replaceAll('bundlerRequire', 'require').replaceAll('.part.js', `.part${extension}`),
  }),
});

// Start-up time follows the bytes loaded. Names stay, for stack traces.
const FOR_NODE = {
  target: 'node20',
  removeNodeProtocol: false,
  minify: 'terser',
  terserOptions: {
    compress: false,
    keep_classnames: true,
    keep_fnames: true,
    // esbuild writes a class as `var Name = class {}`, so top-level variables are names too.
    mangle: { toplevel: false },
    module: false,
    toplevel: false,
    // Node prints the line that an uncaught error came from.
    format: { max_line_len: 200 },
  },
};

// browserify's parser stops at ES2019, and jest has no `import()`.
const FOR_OTHER_LOADERS = {
  target: 'es2019',
  esbuildOptions: (options) =>
    Object.assign(options, {
      define: { 'import.meta.url': '__filename' },
      supported: { 'dynamic-import': false, bigint: true, 'regexp-match-indices': true },
    }),
};

function library() {
  const entries = Object.values(exports)
    .flatMap((entry) => entry['module-sync'] ?? [])
    .map(sourceOf);
  const parts = readdirSync('src', { recursive: true })
    .filter((name) => name.endsWith('.part.ts'))
    .map((name) => `src/${name}`);
  const all = [...entries, ...parts];
  const paths = all.map((file) => resolve(file));
  const build = (files, format, extension) => ({
    format,
    entry: byName(files),
    splitting: false,
    loader: { '.bash': 'text', '.zsh': 'text', '.fish': 'text' },
    esbuildPlugins: [linkParts(paths, extension)],
    plugins: [keepRequire(extension)],
  });
  // Parts that are loaded synchronously are CommonJS. scripts/include-parts.js finishes them.
  const isSync = existsSync('src/loading');
  return [
    {
      ...build(isSync ? entries : all, 'esm', '.js'),
      ...FOR_NODE,
      dts: { entry: byName(entries) },
    },
    { ...build(all, 'cjs', '.cjs'), ...FOR_OTHER_LOADERS },
    ...(isSync ? [{ ...build(parts, 'cjs', '.cjs'), ...FOR_NODE, outDir: 'dist/node' }] : []),
  ];
}

const app = () => ({
  entry: Object.values(bin).map(sourceOf),
  format: 'esm',
  target: 'node20',
  removeNodeProtocol: false,
});

export default bin ? app() : library();
