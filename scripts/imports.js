// Reads a source file's imports, for the build and for the check of the layers.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';

function valueNames(statement) {
  const bindings = statement.importClause?.namedBindings ?? statement.exportClause;
  return (bindings?.elements ?? [])
    .filter((element) => !element.isTypeOnly)
    .map((element) => (element.propertyName ?? element.name).text);
}

/** `'value'` is loaded with the file, `'later'` when some code asks for it, and `'type'` never. */
function importAt(node, parent) {
  if ((ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) && node.moduleSpecifier) {
    const kind = (node.importClause ?? node).isTypeOnly ? 'type' : 'value';
    return { specifier: node.moduleSpecifier.text, kind, names: valueNames(node) };
  }
  if (ts.isImportTypeNode(node)) {
    // `onDemand<typeof import('./help.part.js')>(…)` loads the file whose type it is given.
    const kind = parent.expression?.text === 'onDemand' ? 'later' : 'type';
    return { specifier: node.argument.literal.text, kind };
  }
  const isLoad =
    ts.isCallExpression(node) &&
    (node.expression.kind === ts.SyntaxKind.ImportKeyword ||
      node.expression.text === 'bundlerRequire');
  return isLoad ? { specifier: node.arguments[0].text, kind: 'later' } : undefined;
}

/** Each import as `{ specifier, kind, names }`, and with the `file` that a relative one names. */
export function importsOf(file) {
  const imports = [];
  const visit = (node, parent) => {
    imports.push(importAt(node, parent));
    ts.forEachChild(node, (child) => visit(child, node));
  };
  visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest));
  return imports.filter(Boolean).map((found) => ({
    ...found,
    file: found.specifier.startsWith('.')
      ? resolve(dirname(file), found.specifier.replace(/\.js$/, '.ts'))
      : undefined,
  }));
}
