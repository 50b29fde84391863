// Code that comes from V8's cache cannot use `import()`, so a chunk leaves that to a file which Node loads.

interface SyntaxNode {
  readonly type?: string;
  readonly start: number;
  readonly end: number;
  readonly callee?: SyntaxNode;
}

/** As long as the keyword, so that source maps and stack traces keep their columns. */
const STAND_IN = '$mport';

/** It is beside each chunk that needs it, so a specifier means the same there. */
export const IMPORTER = {
  name: 'dynamic-import.cjs',
  source: 'module.exports = (specifier, options) => import(specifier, options);\n',
};

function nodesUnder(tree: unknown): SyntaxNode[] {
  const nodes = [tree as SyntaxNode];
  for (const node of nodes) {
    for (const child of Object.values(node))
      if (child && typeof child === 'object') nodes.push(child);
  }
  return nodes;
}

export interface Rewritten {
  readonly code: string;
  /** Whether it hides an `import()` in a text for `eval` or `Function`. Such a chunk is not cached. */
  readonly hidesImport: boolean;
}

export function withoutImports(code: string, parse: (code: string) => unknown): Rewritten {
  if (!/\bimport\b/.test(code)) return { code, hidesImport: false };
  const nodes = nodesUnder(parse(code.replace(/^#!/, '//')));
  const textOf = ({ start, end }: SyntaxNode) => code.slice(start, end);
  const hidesImport = nodes.some(
    (node) =>
      node.callee &&
      /\b(?:eval|Function)$/.test(textOf(node.callee)) &&
      /\bimport\s*\(/.test(textOf(node)),
  );
  const starts = new Set(
    nodes.filter(({ type }) => type === 'ImportExpression').map(({ start }) => start),
  );
  if (starts.size === 0) return { code, hidesImport };
  const replaced = code.replace(/import/g, (word, at) => (starts.has(at) ? STAND_IN : word));
  const standIn = `function ${STAND_IN}(specifier, options) { return require('./${IMPORTER.name}')(specifier, options); }`;
  // The link to a source map must stay the last line.
  const end = /^\/\/# sourceMappingURL=.*\s*$(?![\s\S])/m.exec(replaced)?.index ?? replaced.length;
  return { code: `${replaced.slice(0, end)}\n${standIn}\n${replaced.slice(end)}`, hidesImport };
}
