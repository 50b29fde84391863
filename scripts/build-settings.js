// The tsup settings that the layers and the `cmdstack` package share.

/** An ES module has no `require`, with which the bundled cross-spawn gets Node's own modules. */
const builtinsWithoutRequire = {
  name: 'builtins-without-require',
  setup(build) {
    build.onResolve({ filter: /^(?:child_process|fs|path)$/ }, ({ kind, path }) =>
      kind === 'require-call' ? { path, namespace: 'builtin' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule('${path}');`,
    }));
  },
};

/** Points at the file that `crossSpawn`, below, builds in the same format. */
export const crossSpawnAt = (path) => ({
  name: 'cross-spawn-apart',
  setup: (build) =>
    build.onResolve({ filter: /^\.\/cross-spawn\.js$/ }, () => ({ path, external: true })),
});

/**
 * esbuild writes an import of another package again for each source file, under new names such as
 * `formOf7`. V8 searches a module's imports one by one as it compiles, so each is kept only once.
 */
const importsOnce = {
  name: 'imports-once',
  renderChunk(code) {
    const exported = new Set(/^export \{[^}]*\};$/m.exec(code)?.[0].match(/\w+/g));
    const first = new Map();
    const renamed = new Map();
    const rest = code.replace(/^import \{([^}]*)\} from ("[^"]+");\n/gm, (whole, list, from) => {
      const items = list.split(',').map((item) => item.trim());
      const kept = items.filter((item) => {
        const [name, local = name] = item.split(' as ');
        const earlier = first.get(from + name);
        if (!earlier) first.set(from + name, local);
        else if (local !== name && !exported.has(local)) renamed.set(local, earlier);
        return !renamed.has(local);
      });
      if (kept.length === items.length) return whole;
      return kept.length > 0 ? `import { ${kept.join(', ')} } from ${from};\n` : '';
    });
    return { code: rest.replace(/\w+/g, (word) => renamed.get(word) ?? word) };
  },
};

/**
 * esbuild also imports each chunk that a file can reach but takes no name from, for its side effects. Ours
 * have none, and each file that Node loads adds to the start time.
 */
const noBareImports = {
  name: 'no-bare-imports',
  renderChunk: (code) => ({ code: code.replace(/^import "\.[^"]*\/chunk-\w+\.js";\n/gm, '') }),
};

const shared = {
  splitting: true,
  removeNodeProtocol: false,
  loader: {
    '.sh': 'text',
    '.bash': 'text',
    '.zsh': 'text',
    '.fish': 'text',
    '.ps1': 'text',
    '.launcher.cjs': 'text',
  },
};

export const esm = {
  ...shared,
  format: 'esm',
  target: 'node20',
  plugins: [importsOnce, noBareImports],
  esbuildPlugins: [crossSpawnAt('./cross-spawn.js')],
};

/** This is for jest and browserify. The latter reads nothing newer than ES2019. */
export const cjs = {
  ...shared,
  format: 'cjs',
  target: 'es2019',
  esbuildPlugins: [crossSpawnAt('./cross-spawn.cjs')],
  esbuildOptions(options) {
    options.supported = { bigint: true, 'dynamic-import': true };
  },
};

/** This is built apart, because CommonJS among the engine's files would make esbuild wrap them all in functions. */
export const crossSpawn = (source) => ({
  format: ['esm', 'cjs'],
  target: 'es2019',
  entry: [`${source}/children/cross-spawn.ts`],
  esbuildPlugins: [builtinsWithoutRequire],
});

/** One compilation gives the declarations of both formats. `pnpm typecheck` checks the types. */
export const types = {
  format: ['esm', 'cjs'],
  dts: { only: true, compilerOptions: { noCheck: true } },
};
