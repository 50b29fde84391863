// Code that comes from V8's cache cannot use `import()`. So the launcher is told where each one is, and
// leaves it to a file which Node loads.

interface SyntaxNode {
  readonly type?: string;
  readonly start: number;
  readonly end: number;
}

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

/**
 * The offsets, in bytes, of each `import()`. It is undefined if the code cannot be cached: a string has an
 * `import()`, which `eval` or a function's constructor may run, or the launcher's name for it is taken.
 */
export function importOffsets(
  code: string,
  parse: (code: string) => unknown,
): number[] | undefined {
  if (code.includes('$mport')) return undefined;
  if (!code.includes('import')) return [];
  const nodes = nodesUnder(parse(code.replace(/^#!/, '//')));
  const holdsImport = ({ type, start, end }: SyntaxNode) =>
    (type === 'Literal' || type === 'TemplateElement') &&
    /(?:\b|\\[nt])import\s*\(/.test(code.slice(start, end));
  if (nodes.some(holdsImport)) return undefined;
  return nodes
    .filter(({ type }) => type === 'ImportExpression')
    .map(({ start }) => Buffer.byteLength(code.slice(0, start)));
}
