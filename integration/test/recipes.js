// Takes the programs out of the recipes' pages.
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { atHome, ROOT, scratch } from '../../test-support/programs.js';

const FOLDER = join(ROOT, 'docs/recipes');

export const RECIPES = readdirSync(FOLDER)
  .map((page) => readFileSync(join(FOLDER, page), 'utf8'))
  .join('\n');

export const blockWith = (text) =>
  RECIPES.split(/^```\w*\n/m).find((block) => block.includes(text));

/** A home with a recipe's program. */
export function homeWith(file, files = {}) {
  const code = blockWith(`// ${file}\n`)
    .replace("'cmdstack'", "'@cmdstack/cmdln/tool'")
    .replaceAll("'cmdstack/", "'@cmdstack/cmdln/");
  const cwd = scratch({ 'package.json': '{ "type": "module" }', [file]: code, ...files });
  symlinkSync(join(ROOT, 'integration/node_modules'), join(cwd, 'node_modules'));
  return { cwd, env: atHome(cwd) };
}
