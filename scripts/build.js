// Builds the package in the working folder, as tsup.config.js says.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'tsup';
import { includeParts } from './include-parts.js';

rmSync('dist', { recursive: true, force: true });
await build({ config: fileURLToPath(new URL('../tsup.config.js', import.meta.url)) });
if (existsSync('src/loading')) includeParts();

// The CommonJS build has the same types, and a copy is much quicker than a second compilation.
for (const file of readdirSync('dist').filter((name) => name.endsWith('.d.ts'))) {
  const text = readFileSync(`dist/${file}`, 'utf8').replace(/(from '\.\/[^']+)\.js'/g, "$1.cjs'");
  writeFileSync(`dist/${file.replace(/ts$/, 'cts')}`, text);
}
