// Each file that Node loads costs start-up time, so all that `src/index.ts` imports is built into
// one file, the core. The package's other entries, and its `*.part.ts` files, are built beside it.
// Where they import a module of the core, they are linked to the core's copy, through `internal`,
// so that there is one of each class and table.
import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { importsOf } from './imports.js';

const valueImports = (file) =>
  importsOf(file).filter((each) => each.kind === 'value' && each.file?.endsWith('.ts'));

/** The files that are loaded with `starts`, but for those in `known`. */
function closureOf(starts, known = new Set()) {
  const files = new Set(starts);
  for (const file of files) {
    for (const each of valueImports(file)) if (!known.has(each.file)) files.add(each.file);
  }
  return files;
}

/** Each name that code outside the core takes from it, with the file that exports it. */
function linksOf(entries, index, core) {
  const outside = closureOf(
    entries.filter((entry) => entry !== index),
    core,
  );
  const links = [...outside]
    .flatMap(valueImports)
    .filter(({ file }) => core.has(file) && file !== index)
    .flatMap(({ file, names }) => names.map((name) => [`${file} ${name}`, { file, name }]));
  return [...new Map(links).values()];
}

/** An esbuild plugin for the package in the working folder, whose source files `entries` are built. */
export function linkParts(entries, extension) {
  const index = resolve('src/index.ts');
  const core = closureOf([index]);
  const links = linksOf(entries, index, core);
  const builtIndex = `./index${extension}`;

  const table = [
    ...links.map(
      ({ file, name }, at) => `import { ${name} as $${at} } from ${JSON.stringify(file)};`,
    ),
    `import { internal as $internal } from './internal.js';`,
    `Object.defineProperty($internal, 'linked', { value: [${links.map((_, at) => `$${at}`)}] });`,
  ];
  const standIn = (path) => [
    `import { internal } from '${builtIndex}';`,
    ...links.flatMap(({ file, name }, at) =>
      file === path
        ? `export const ${name} = /* @__PURE__ */ (() => internal.linked[${at}])();`
        : [],
    ),
  ];

  function place({ path, importer, resolveDir, kind, namespace }) {
    if (kind === 'entry-point') return undefined;
    const file = resolve(resolveDir, path.replace(/\.js$/, '.ts'));
    const isCore = namespace === 'link' || file === index;
    if (isCore) return { path: builtIndex, external: true };
    if (file.endsWith('.part.ts')) {
      return { path: `./${basename(file, '.ts')}${extension}`, external: true };
    }
    return core.has(file) && !core.has(importer) ? { path: file, namespace: 'link' } : undefined;
  }

  return {
    name: 'link-parts',
    setup(build) {
      build.onResolve({ filter: /^\./ }, place);
      build.onLoad({ filter: /./, namespace: 'link' }, ({ path }) => ({
        contents: standIn(path).join('\n'),
      }));
      build.onLoad({ filter: /[\\/]src[\\/]index\.ts$/, namespace: 'file' }, () => ({
        contents: [readFileSync(index, 'utf8'), ...(links.length > 0 ? table : [])].join('\n'),
        loader: 'ts',
      }));
    },
  };
}
