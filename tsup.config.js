// tsup runs in each package's folder. The entries are what its manifest points at, and its parts.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { linkParts, partsAsFunctions } from './scripts/link-parts.js';

const { exports = {}, bin } = JSON.parse(readFileSync('package.json', 'utf8'));
const sourceOf = (target) => `src/${basename(target, '.js')}.ts`;
const byName = (files) => Object.fromEntries(files.map((file) => [basename(file, '.ts'), file]));

/**
 * Keeps `require(…)` as it is written. esbuild renames the call in ESM output, which would hide
 * what is loaded on demand from a user's bundler.
 */
const keepRequire = (extension) => ({
  name: 'keep-require',
  renderChunk: (code) => ({
    code: code.replaceAll('bundlerRequire', 'require').replaceAll('.part.js', `.part${extension}`),
  }),
});

function library() {
  const entries = Object.values(exports).flatMap((entry) => entry.module ?? []);
  const parts = readdirSync('src', { recursive: true }).filter((name) => name.endsWith('.part.ts'));
  const files = [...entries.map(sourceOf), ...parts.map((name) => `src/${name}`)];
  const paths = files.map((file) => resolve(file));
  const build = (format, extension) => ({
    format,
    entry: byName(files),
    splitting: false,
    loader: { '.bash': 'text', '.zsh': 'text', '.fish': 'text' },
    esbuildPlugins: [linkParts(paths, extension)],
    plugins: [keepRequire(extension), partsAsFunctions],
  });
  return [
    {
      ...build('esm', '.js'),
      target: 'node20',
      removeNodeProtocol: false,
      dts: { entry: byName(entries.map(sourceOf)) },
      // Start-up time follows the bytes loaded. Names stay, for stack traces.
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
    },
    {
      // For tools with a loader of their own. Node itself takes the ESM build, also for `require`.
      ...build('cjs', '.cjs'),
      // browserify's parser stops at ES2019, and jest has no `import()`.
      target: 'es2019',
      esbuildOptions: (options) =>
        Object.assign(options, {
          define: { 'import.meta.url': '__filename' },
          supported: { 'dynamic-import': false, bigint: true, 'regexp-match-indices': true },
        }),
    },
  ];
}

const app = () => ({
  entry: Object.values(bin).map(sourceOf),
  format: 'esm',
  target: 'node20',
  removeNodeProtocol: false,
});

export default bin ? app() : library();
