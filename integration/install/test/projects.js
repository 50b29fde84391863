// Projects outside the checkout, with cmdstack installed as a user would install it.
import { cpSync, existsSync, readdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect } from 'vitest';
import { exec, nodes, ROOT, scratch } from '../../../test-support/programs.js';

// Each package, the layers under it, and an expression that uses it and gives 'a b'.
export const PACKAGES = {
  tokenizer: [[], `api.split('"a b"')[0]`],
  completion: [['tokenizer'], `api.completionScript({ name: 'a b' }).slice(22, 25)`],
  options: [
    ['tokenizer', 'completion'],
    `api.createParser({ options: [] }).bashCompletion({ name: 'a b' }).slice(22, 25)`,
  ],
  cmdln: [
    ['tokenizer', 'completion', 'options'],
    `new api.Cmdln({ name: 'a b' }).bashCompletion().slice(22, 25)`,
  ],
  appshell: [
    ['tokenizer', 'completion', 'options', 'cmdln'],
    `new api.Shell({ prompt: 'a b' }).prompt`,
  ],
  commander: [['tokenizer', 'completion'], `typeof api.addCompletion === 'function' ? 'a b' : ''`],
  mcp: [['tokenizer', 'completion', 'options', 'cmdln'], `api.mcpCommand() ? 'a b' : ''`],
};
export const LAYERS = Object.keys(PACKAGES);
export const MINUTES = 60_000;

/** As on a machine that has never seen pnpm. */
export const plainEnv = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter(
        (name) =>
          /^(?:npm_|pnpm_|NODE_PATH|INIT_CWD)/i.test(name) && !/registry|cafile|proxy/i.test(name),
      )
      .map((name) => [name, undefined]),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .map(withoutPnpm)
    .join(delimiter),
};

/** Node and other programs may share their folder with pnpm. */
function withoutPnpm(folder) {
  if (!existsSync(join(folder, 'pnpm'))) return folder;
  const links = scratch();
  for (const name of readdirSync(folder).filter((each) => !/^(?:pnp[mx]|yarn)/.test(each))) {
    symlinkSync(join(folder, name), join(links, name));
  }
  return links;
}

export function run(cwd, program, ...args) {
  const { status, stdout, stderr } = exec(program, args, {
    cwd,
    env: plainEnv,
    timeout: 10 * MINUTES,
  });
  expect(status, `${program} ${args.join(' ')}\n${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

export function project(manifest, files) {
  const folder = scratch({
    'package.json': JSON.stringify({ type: 'module', ...manifest }),
    ...files,
  });
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline');
  return folder;
}

export function expectUsable(folder, specifier, expression) {
  const programs = {
    module: [`import * as api from '${specifier}'`, `import api from '${specifier}'`],
    commonjs: [`const api = require('${specifier}')`],
  };
  for (const [, node] of nodes()) {
    for (const [type, headers] of Object.entries(programs)) {
      for (const header of headers) {
        expect(
          run(folder, node, `--input-type=${type}`, '-e', `${header}; console.log(${expression})`),
        ).toBe('a b\n');
      }
    }
  }
}

export function typedUse(specifier, expression) {
  return `import * as api from '${specifier}';\nexport const text: string | undefined = ${expression};\n// @ts-expect-error\napi.nothing;\n`;
}

export function expectTypeChecks(folder) {
  const files = readdirSync(folder).filter((name) => name.endsWith('.ts'));
  const strictly = [
    '--strict',
    '--exactOptionalPropertyTypes',
    '--noEmit',
    '--skipDefaultLibCheck',
    '--module',
    'nodenext',
    '--types',
    'node',
  ];
  run(
    folder,
    join(ROOT, 'node_modules/.bin/tsc'),
    ...strictly,
    '--typeRoots',
    join(ROOT, 'node_modules/@types'),
    ...files,
  );
}

const tarballs = {};

/** Packs a package, once. */
export function tarball(name) {
  if (!tarballs[name]) {
    tarballs[name] = join(scratch(), `${name}.tgz`);
    const cwd = join(ROOT, LAYERS.includes(name) ? 'packages' : 'apps', name);
    expect(exec('pnpm', ['pack', '--out', tarballs[name]], { cwd }).status).toBe(0);
  }
  return tarballs[name];
}

export function byFile(names) {
  return Object.fromEntries(names.map((name) => [`@cmdstack/${name}`, `file:${tarball(name)}`]));
}

/** The files as they are now, committed or not. */
function filesNow() {
  const folder = scratch();
  const listed = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of listed.split('\0').filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(folder, file));
  return folder;
}

function filesAt(commit) {
  const folder = scratch();
  run(ROOT, 'sh', '-c', 'git archive "$1" | tar -xC "$2"', 'sh', commit, folder);
  return folder;
}

/** Declarations take most of a build's time, so only a test that reads them has them built. */
function dropDeclarations(folder) {
  renameSync(join(folder, 'tsup.cmdstack.js'), join(folder, 'tsup.all.js'));
  writeFileSync(
    join(folder, 'tsup.cmdstack.js'),
    "import all from './tsup.all.js';\nexport default all.filter(({ dts }) => !dts);\n",
  );
}

/** A repository of the files as they are now. */
export function repositoryNow({ declarations = true } = {}) {
  const repository = filesNow();
  if (!declarations) dropDeclarations(repository);
  run(
    repository,
    'sh',
    '-c',
    'git init -q -b main && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm all',
  );
  return repository;
}

/**
 * Puts the code of the package `cmdstack` in a project, under `name`, with no installer. It is built from
 * a commit, or else from the files as they are now.
 */
export function addBuild(project, name, commit) {
  const source = commit ? filesAt(commit) : filesNow();
  dropDeclarations(source);
  symlinkSync(join(ROOT, 'node_modules'), join(source, 'node_modules'));
  run(source, join(ROOT, 'node_modules/.bin/tsup'), '--config', 'tsup.cmdstack.js');
  for (const path of ['package.json', 'dist'])
    cpSync(join(source, path), join(project, 'node_modules', name, path), { recursive: true });
}
