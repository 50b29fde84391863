// Each mutant is tried in a new process. Node loads a bundle of the sources in a fraction of the time that
// vitest takes to run their files one by one.
import { readdirSync, readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { esm } from '../../scripts/build-settings.js';

const outdir = '.bundled/dist';

function entriesOf(layer) {
  const { name, exports } = JSON.parse(readFileSync(`packages/${layer}/package.json`, 'utf8'));
  return Object.entries(exports).flatMap(([path, to]) => {
    const file = /([\w-]+)\.js$/.exec(to.import)?.[1];
    const specifier = name + path.slice(1);
    return file
      ? { specifier, in: `packages/${layer}/src/${file}.ts`, out: `${layer}/${file}` }
      : [];
  });
}

/** Bundles every entry of every package, and gives each one's file by its specifier. */
export function bundleSources() {
  const entries = readdirSync('packages').flatMap(entriesOf);
  buildSync({
    entryPoints: entries.map(({ specifier, ...entry }) => entry),
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: esm.target,
    packages: 'external',
    tsconfig: 'tsconfig.sources.json',
    loader: esm.loader,
    define: { COMPLETION_PACKAGE: '"@cmdstack/completion"' },
    logLevel: 'error',
  });
  return entries.map(({ specifier, out }) => [specifier, `${outdir}/${out}.js`]);
}
