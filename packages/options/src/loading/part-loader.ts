// Code that a successful run does not need is built into files of its own, called parts. This loads
// them, and whole packages too, on first need and synchronously.

/** The modules that a package's parts are given, by the names that they import them by. */
type Given = Record<string, object>;

/** The CommonJS build of a part is a function of those modules. The ES build imports them, and says which it got. */
type Loaded = ((given: Given) => unknown) & { readonly linkedTo?: object };

export interface PartLoader {
  readonly given: Given;
  /**
   * Gives a function that loads a module once.
   *
   * ```ts
   * onDemand(() => bundlerRequire('./help.part.js'), './help.part.cjs')
   * ```
   *
   * A bundler resolves the `require` in `bundled`, and includes the module to be run then. Unbundled,
   * an ES module has no `require`, so that call fails, and Node loads `id`. That build is handed the
   * core, because a loader such as tsx or jest would give a part that imports the core a second copy.
   */
  onDemand<Module>(bundled: () => unknown, id: string): () => Module;
}

/** `from` gives the URL of the package's built core. */
export function partLoader(from: () => string): PartLoader {
  const given: Given = {};

  function load(bundled: () => unknown, id: string): Loaded {
    try {
      const loaded = bundled() as Loaded;
      const core: { internal?: object } = given['./index.cjs'] ?? {};
      // A test runner may lend its modules a `require` that is not the loader which they came by.
      if (!loaded.linkedTo || loaded.linkedTo === core.internal) return loaded;
    } catch (error) {
      if (!from()) throw error;
    }
    return process.getBuiltinModule('node:module').createRequire(from())(id);
  }

  function onDemand<Module>(bundled: () => unknown, id: string): () => Module {
    let module: unknown;
    return () => {
      if (!module) {
        const loaded = load(bundled, id);
        module = typeof loaded === 'function' ? loaded(given) : loaded;
      }
      return module as Module;
    };
  }
  return { given, onDemand };
}
