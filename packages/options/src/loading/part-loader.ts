// Code that a successful run does not need is built into files of its own, called parts. This loads
// them, and whole packages too, on first need and synchronously.
//
// A built part is a function that is handed its imports. If it imported the core itself, a loader such
// as tsx would give it a second copy.

export interface PartLoader {
  /** The modules that are there already, by the names that parts import them by. */
  readonly loaded: Record<string, unknown>;
  /** Where Node is not the loader, as in a bundle or under jest, the build lists here how to get each module. */
  readonly included: Record<string, () => unknown>;
  /** Gives a function that loads a module once: `onDemand('./help.part.cjs')`. */
  onDemand<Module>(id: string): () => Module;
}

/** `from` gives the URL of the package's built core. */
export function partLoader(from: () => string): PartLoader {
  const loaded: PartLoader['loaded'] = {};
  const included: PartLoader['included'] = {};

  function find(id: string): unknown {
    if (included[id]) return included[id]();
    const { createRequire } = process.getBuiltinModule('node:module');
    return process.getBuiltinModule(id) ?? createRequire(from())(id);
  }

  function load(id: string): unknown {
    if (!loaded[id]) {
      const found = find(id);
      loaded[id] = id.endsWith('.part.cjs') ? (found as (loader: unknown) => unknown)(load) : found;
    }
    return loaded[id];
  }
  return {
    loaded,
    included,
    onDemand:
      <Module>(id: string) =>
      () =>
        load(id) as Module,
  };
}
