// Fails unless every import in the packages' source follows the layers in docs/architecture.md.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { importsOf } from './imports.js';

// What each package may import, and its folders from the bottom up. The files in `src` itself are the top.
const PACKAGES = {
  'packages/tokenizer': { below: [], folders: '' },
  'packages/completion': {
    below: ['tokenizer'],
    folders: 'spec locate answers scripts install compat',
  },
  'packages/options': {
    below: ['completion'],
    folders: 'copies text errors types spec values rules parse keys help compat',
  },
  'packages/cmdln': {
    below: ['options', 'completion'],
    outside: ['cross-spawn', '@clack/prompts'],
    folders:
      'process model files terminal output children help config state run completion menus api build compat',
  },
  'packages/appshell': {
    below: ['tokenizer', 'completion', 'cmdln'],
    folders: 'errors spec input syntax history redirect commands terminal loop',
  },
  'packages/mcp': {
    below: ['cmdln'],
    outside: ['@modelcontextprotocol/server'],
    folders: 'schemas server',
  },
  'packages/commander': { below: ['completion'], folders: '' },
  'apps/kit': {
    below: ['completion', 'commander', 'options', 'cmdln'],
    folders: 'template tools diff commands',
  },
  'apps/conan': { below: ['tokenizer', 'cmdln', 'appshell', 'mcp'] },
};

const root = resolve(process.argv[2] ?? '.');
const manifestOf = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));

function publicEntries(layer) {
  const { name, exports } = manifestOf(`packages/${layer}`);
  return Object.keys(exports).map((subpath) => name + subpath.slice(1));
}

/** How high a file of `src` stands. A folder that is not listed has no place, so nothing may import it. */
function heightOf(name, folders) {
  if (folders === undefined || !name.includes(sep)) return Number.MAX_SAFE_INTEGER;
  const at = folders.split(' ').indexOf(name.split(sep)[0]);
  return at < 0 ? Number.NaN : at;
}

/** Only the top may know of classic behaviour. */
function mayImportOwn(name, target, folders) {
  if (target.startsWith('..')) return target === join('..', 'package.json');
  const isClassic = (file) => file.startsWith(`compat${sep}`);
  if (isClassic(target)) return isClassic(name) || !name.includes(sep);
  return heightOf(target, folders) <= heightOf(name, folders);
}

/** Files that import each other in a circle, if there are some under `file`. Types count too. */
function circleFrom(file, done, path = []) {
  if (path.includes(file)) return [...path.slice(path.indexOf(file)), file];
  if (done.has(file) || !file.endsWith('.ts') || !existsSync(file)) return undefined;
  done.add(file);
  for (const each of importsOf(file)) {
    const circle = each.file && circleFrom(each.file, done, [...path, file]);
    if (circle) return circle;
  }
}

function* faultsOf(folder, { below, outside = [], folders }) {
  const entries = below.flatMap(publicEntries);
  const isAllowed = (name) =>
    entries.includes(name) || outside.some((each) => `${name}/`.startsWith(`${each}/`));
  for (const name of Object.keys(manifestOf(folder).dependencies ?? {})) {
    if (!isAllowed(name)) yield `${folder}/package.json may not depend on ${name}`;
  }
  const source = join(root, folder, 'src');
  const done = new Set();
  for (const name of readdirSync(source, { recursive: true }).sort()) {
    if (!name.endsWith('.ts')) continue;
    const circle = circleFrom(join(source, name), done)?.map((file) => relative(source, file));
    if (circle) yield `${folder}/src has a circle: ${circle.join(' -> ')}`;
    for (const { specifier, file } of importsOf(join(source, name))) {
      const allowed = file
        ? mayImportOwn(name, relative(source, file), folders)
        : specifier.startsWith('node:') || isAllowed(specifier);
      if (!allowed) yield `${folder}/src/${name} may not import ${specifier}`;
    }
  }
}

const faults = Object.entries(PACKAGES).flatMap((entry) => [...faultsOf(...entry)]);
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
