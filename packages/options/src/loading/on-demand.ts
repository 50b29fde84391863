// Code that a successful run does not need is built into files of its own, called parts. This loads
// them, and whole packages too, on first need and synchronously.

/**
 * Gives a function that loads a module once.
 *
 * ```ts
 * onDemand(() => bundlerRequire('./help.part.js'), './help.part.js', () => import.meta.url)
 * ```
 *
 * A bundler resolves the `require` in `bundled`, and includes the module to be run then. Unbundled,
 * an ES module has no `require`, so that call fails, and Node loads `id` from beside the file `from`.
 */
export function onDemand<Module>(
  bundled: () => unknown,
  id: string,
  from: () => string,
): () => Module {
  let loaded: unknown;
  return () => {
    try {
      loaded ??= bundled();
    } catch (error) {
      if (!from()) throw error;
      loaded = process.getBuiltinModule('node:module').createRequire(from())(id);
    }
    return loaded as Module;
  };
}
