// What is exported, we keep for good. After a deliberate addition: `pnpm --filter integration test api -u`.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const require = createRequire(import.meta.url);

function exportsOf(specifier) {
  const { default: whole, __esModule, ...named } = require(specifier);
  expect({ ...whole }).toEqual(named);
  // The build may rename what two files call alike, and programs and stack traces go by these names.
  for (const [name, value] of Object.entries(named)) {
    if (typeof value === 'function') expect(value.name).toBe(name);
  }
  return `${specifier}: ${Object.keys(named).join(', ')}`;
}

/** Without comments, and without the hashes in file names, neither of which is API. */
function declarationsIn(folder) {
  return readdirSync(folder)
    .filter((file) => file.endsWith('.d.ts') && !file.startsWith('internal'))
    .map((file) => `// ${file}\n${readFileSync(join(folder, file), 'utf8')}`)
    .map((text) =>
      text.replace(/^ *\/\*\*[\s\S]*?\*\/\n/gm, '').replace(/-[\w-]{8}(?=\.(?:js|d\.ts))/g, ''),
    )
    .join('\n');
}

test.each(['tokenizer', 'completion', 'options', 'cmdln', 'appshell', 'mcp', 'commander'])(
  'the public API of %s is as recorded',
  async (layer) => {
    const { name, exports } = require(`@cmdstack/${layer}/package.json`);
    const entries = Object.keys(exports)
      .filter((path) => !/^\.\/(package\.json|internal)/.test(path))
      .map((path) => exportsOf(name + path.slice(1)));
    const declarations = declarationsIn(dirname(require.resolve(name)));
    expect(declarations).not.toMatch(/\bany\b/);
    await expect(`${entries.join('\n')}\n\n${declarations}`).toMatchFileSnapshot(
      `../api/${layer}.txt`,
    );
  },
);
