// The ES build of the options layer. Every program loads the parser, so that is one file, `internal.js`.
// Each other entry is one more file, which imports it. So a process has one copy of each class.
import { dirname, resolve } from 'node:path';
import { esm } from './build-settings.js';

/** The files of the parser are the internal entry and all that it reaches. */
async function parserFiles(build, internal) {
  const { metafile } = await build.esbuild.build({
    entryPoints: [internal],
    bundle: true,
    write: false,
    metafile: true,
    packages: 'external',
  });
  return Object.keys(metafile.inputs).map((file) => resolve(file));
}

/** Has `internal.js` export all that its files do, as the other entries may import any of that. */
const exportsAll = (internal) => ({
  name: 'exports-all',
  async setup(build) {
    const files = await parserFiles(build, internal);
    const others = files.filter((file) => file !== internal);
    build.onLoad({ filter: /internal\.ts$/ }, () => ({
      contents: others.map((file) => `export * from ${JSON.stringify(file)};`).join('\n'),
    }));
  },
});

const importsParser = (internal) => ({
  name: 'imports-parser',
  async setup(build) {
    const files = await parserFiles(build, internal);
    build.onResolve({ filter: /^\./ }, ({ importer, path }) =>
      files.includes(resolve(dirname(importer), path.replace(/\.js$/, '.ts')))
        ? { path: './internal.js', external: true }
        : undefined,
    );
  },
});

/** The tsup settings for these entries, which are the source files by the names of their outputs. */
export function optionsBuilds(entries) {
  const isParser = ([name]) => /\binternal$/.test(name);
  const parser = Object.entries(entries).filter(isParser);
  const others = Object.entries(entries).filter((entry) => !isParser(entry));
  const internal = resolve(parser[0][1]);
  const settings = { ...esm, splitting: false, noExternal: [/^@cmdstack\//] };
  return [
    { ...settings, entry: Object.fromEntries(parser), esbuildPlugins: [exportsAll(internal)] },
    { ...settings, entry: Object.fromEntries(others), esbuildPlugins: [importsParser(internal)] },
  ];
}
