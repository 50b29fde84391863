// The tsup settings that the layers and the `cmdstack` package share.

const shared = {
  splitting: true,
  removeNodeProtocol: false,
  loader: { '.bash': 'text', '.zsh': 'text', '.fish': 'text', '.ps1': 'text' },
};

export const esm = { ...shared, format: 'esm', target: 'node20' };

/** This is for jest and browserify. The latter reads nothing newer than ES2019. */
export const cjs = {
  ...shared,
  format: 'cjs',
  target: 'es2019',
  esbuildOptions(options) {
    options.supported = { bigint: true, 'dynamic-import': true };
  },
};

/** One compilation gives the declarations of both formats. */
export const types = { format: ['esm', 'cjs'], dts: { only: true } };
