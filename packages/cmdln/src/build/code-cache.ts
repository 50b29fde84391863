import { addLaunchers, type Bundler, type Chunk, hasHashbang } from './add-launchers.js';

interface Output {
  readonly format: string;
  readonly sourcemap?: unknown;
  readonly dir?: string;
  readonly file?: string;
}

type Bundle = Record<string, Chunk>;

const chunksOf = (bundle: Bundle) => Object.values(bundle).filter(({ type }) => type === 'chunk');

/** `npm link` makes a program executable only once, and a build may write it anew. */
function makeExecutable(cwd: string, { dir = 'dist', file }: Output, bundle: Bundle): void {
  const { chmodSync, statSync } = process.getBuiltinModule('node:fs');
  const { join, resolve } = process.getBuiltinModule('node:path');
  for (const { fileName } of chunksOf(bundle).filter(hasHashbang)) {
    const path = resolve(cwd, file ?? join(dir, fileName));
    const { mode } = statSync(path);
    // Whoever may read it may run it.
    chmodSync(path, mode | ((mode & 0o444) >> 2));
  }
}

/**
 * A plugin for rolldown and Rollup. It makes the entry of a CommonJS bundle a small launcher, which keeps
 * V8's compiled code between runs: `plugins: [codeCache()]`.
 */
export function codeCache(): {
  /** What the bundler calls it in messages. */
  readonly name: string;
} {
  const generateBundle = {
    order: 'post',
    handler(this: Bundler, { format, sourcemap }: Output, bundle: Bundle): void {
      if (format !== 'cjs')
        throw new TypeError(`codeCache: the format must be "cjs", not "${format}"`);
      addLaunchers(this, chunksOf(bundle), Boolean(sourcemap));
    },
  };
  // rolldown can be given a working folder of its own.
  let cwd = '';
  const plugin = {
    name: 'cmdstack-code-cache',
    buildStart(input: { readonly cwd?: string }) {
      cwd = input.cwd ?? '';
    },
    generateBundle,
    writeBundle: (output: Output, bundle: Bundle) => makeExecutable(cwd, output, bundle),
  };
  return plugin;
}
