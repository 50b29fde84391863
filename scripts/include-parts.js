// Finishes the parts of a package that loads them synchronously, through `partLoader`. Node finds each
// part's file when it is needed. Other loaders must be told of them all beforehand.
import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

/** The one package that parts import, besides the cores. */
const COMPLETION = '@cmdstack/completion';

/** A CommonJS module as a function, which gets its imports from `$load`. */
function asFunction(code) {
  const body = code
    .replace(/\brequire(?=\(")/g, () => '$load')
    .replace(/\bmodule(?=\.exports\b)/g, () => '$part');
  return `($load) => {\n"use strict";\nconst $part = {};\n${body}\nreturn $part.exports;\n}`;
}

function table(internal, entries) {
  const rows = entries.map(([id, code]) => `"${id}": () => ${code},\n`);
  return `Object.assign(${internal}.included, {\n${rows.join('')}});\n`;
}

function partsIn(folder) {
  return readdirSync(folder)
    .filter((file) => file.endsWith('.part.cjs'))
    .map((file) => [`./${file}`, asFunction(readFileSync(`${folder}/${file}`, 'utf8'))]);
}

export function includeParts() {
  const forCommonJs = [...partsIn('dist'), [COMPLETION, `require("${COMPLETION}")`]];
  appendFileSync('dist/index.cjs', table('module.exports.internal', forCommonJs));

  const parts = partsIn('dist/node');
  rmSync('dist/node', { recursive: true });
  for (const [id, code] of parts) writeFileSync(`dist/${id}`, `module.exports = ${code};\n`);

  // rollup and webpack would not follow a `require` in an ES module, so bundlers get an entry of their own.
  const entry = [
    `import * as completion from "${COMPLETION}";`,
    'import { internal } from "./index.js";',
    'export * from "./index.js";',
    'export { default } from "./index.js";',
    table('internal', [...parts, [COMPLETION, 'completion']]),
  ];
  writeFileSync('dist/with-parts.js', entry.join('\n'));
}
