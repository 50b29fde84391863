import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { atHome, exec, nodes, ROOT, scratch } from '../../test-support/programs.js';

// A text that only the code of each feature holds. Each is found by some case below.
const MARKS = {
  help: 'Global options',
  errors: 'Did you mean',
  prompts: 'Answer y or n.',
  menus: 'autocompleteMultiselect',
  tables: 'function tableView',
  classic: 'function callWithCallback',
  completion: 'COMPREPLY',
  manuals: '.SH ',
  shell: 'i-search',
  mcp: 'tools/call',
};
const CONAN = 'apps/conan/dist/conan.js';

function featuresLoadedBy(line) {
  const LOADS = join(scratch(), 'loads');
  const preload = ['--import', join(import.meta.dirname, 'fixtures/log-loads.js')];
  const env = { ...atHome(scratch()), LOADS };
  exec(process.execPath, [...preload, ...line.split(' ')], { cwd: ROOT, env, input: '' });
  const code = readFileSync(LOADS, 'utf8');
  return Object.keys(MARKS).filter((feature) => code.includes(MARKS[feature]));
}

test.each([
  [`${CONAN} crush Bob`, []],
  [`${CONAN} march 1 --pace=1`, []],
  [`${CONAN} quest list --json`, ['tables']],
  [`${CONAN} --help`, ['help', 'errors']],
])('%s loads only %j', (line, features) => {
  expect(featuresLoadedBy(line)).toEqual(features);
});

test.each([
  ['crsh', 'errors'],
  ['completion', 'completion'],
  ['man', 'manuals'],
  ['shell', 'shell'],
  ['mcp', 'mcp'],
])('conan %s does load the code for %s', (words, feature) => {
  expect(featuresLoadedBy(`${CONAN} ${words}`)).toContain(feature);
});

test('a classic program does load the classic code', () => {
  expect(featuresLoadedBy('examples/inherits.cjs hello Ann')).toContain('classic');
});

function bundle(contents) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const outfile = join(scratch(), 'tool.mjs');
  buildSync({ stdin, outfile, format: 'esm', bundle: true, platform: 'node', logLevel: 'error' });
  return { outfile, code: readFileSync(outfile, 'utf8') };
}

test('the bundle of a tool() has no classic code, and completion scripts only if it asks for them', () => {
  const program = (commands) => `import * as api from '@cmdstack/cmdln/tool';
    const cli = api.tool({ name: 't', commands: { ${commands} } });
    console.log((await cli.completion('bash')).includes('complete -F'));`;
  const featuresIn = ({ code }) => Object.keys(MARKS).filter((each) => code.includes(MARKS[each]));
  expect(featuresIn(bundle(program('')))).toEqual(['help', 'errors', 'prompts', 'tables']);
  const asking = bundle(program('completion: api.completionCommand()'));
  expect(featuresIn(asking)).toEqual(['help', 'errors', 'prompts', 'tables', 'completion']);
  expect(exec(process.execPath, [asking.outfile]).stdout).toBe('true\n');
});

test('a bundle has the menus only if the tool imports them', () => {
  const program = (prompts) => `import { main, tool } from '@cmdstack/cmdln/tool';
    import { menus } from '@cmdstack/cmdln/prompts';
    main(tool({ prompts: ${prompts}, run() {} }));`;
  expect(bundle(program('menus()')).code).toContain(MARKS.menus);
  expect(bundle(program('undefined')).code).not.toContain(MARKS.menus);
});

test.each([
  ['fail', 'no luck'],
  ['fail --nope', '--nope'],
  ['fial', 'fial'],
])('with its lazy parts gone, "%s" still fails with its message', (line, message) => {
  const folder = scratch({
    'tool.mjs': `import { command, main, tool } from '@cmdstack/cmdln/tool';
      main(tool({ commands: { fail: command({ run() { throw new Error('no luck'); } }) } }));`,
  });
  for (const name of ['options', 'cmdln']) {
    const target = join(folder, 'node_modules/@cmdstack', name);
    const filter = (path) => !/texts-/.test(path);
    for (const file of ['package.json', 'dist']) {
      cpSync(join(ROOT, 'packages', name, file), join(target, file), { recursive: true, filter });
    }
  }
  expect(exec(process.execPath, ['tool.mjs', ...line.split(' ')], { cwd: folder })).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

const PROGRAM = `
const options = [{ name: 'flag', type: 'bool' }];
const cli = new cmdln.Cmdln({ name: 'tool', options });
const texts = [
  cli.bashCompletion(),
  cli.bashCompletionSpec(),
  dashdash.createParser({ options }).bashCompletion({ name: 'tool' }),
  dashdash.bashCompletionFromOptions({ name: 'tool', options }),
  dashdash.bashCompletionSpecFromOptions({ options }),
];
cli.completion('zsh').then((script) => console.log([...texts, script].map((text) => text.includes('--flag')).join()));
`;
const HEADERS = {
  import: "import cmdln from '@cmdstack/cmdln'; import * as dashdash from '@cmdstack/options';",
  require:
    "const cmdln = require('@cmdstack/cmdln'); const dashdash = require('@cmdstack/options');",
};
const WORKS = { status: 0, stdout: 'true,true,true,true,true,true\n', stderr: '' };

describe.each(nodes())('the completion methods, on Node %s', (_, node) => {
  test.each([
    ['module', 'import'],
    ['commonjs', 'require'],
  ])('work unbundled in a %s', (type, style) => {
    expect(exec(node, [`--input-type=${type}`, '-e', HEADERS[style] + PROGRAM])).toEqual(WORKS);
  });

  test.each([
    ['esm', 'import'],
    ['esm', 'require'],
    ['cjs', 'import'],
    ['cjs', 'require'],
  ])('work in an %s bundle of a program that uses %s', (format, style) => {
    const outfile = join(scratch(), format === 'esm' ? 'tool.mjs' : 'tool.cjs');
    const stdin = { contents: HEADERS[style] + PROGRAM, resolveDir: import.meta.dirname };
    buildSync({
      stdin,
      outfile,
      format,
      bundle: true,
      minify: true,
      platform: 'node',
      logLevel: 'error',
    });
    expect(exec(node, [outfile], { env: { NODE_PATH: undefined } })).toEqual(WORKS);
  });
});

// tsx has one loader for `import` and another for `require`, each with its own copy of a package.
test.each(['module', 'commonjs'])('under tsx, a %s has one copy of each class', (type) => {
  const cwd = scratch({
    'package.json': JSON.stringify({ type }),
    'tool.ts': `import { shellCommand } from '@cmdstack/appshell/command';
      import { Cmdln, command, main } from '@cmdstack/cmdln';
      import { mcpCommand, toolSchemas } from '@cmdstack/mcp';
      const go = command({
        effect: 'read',
        args: [{ name: 'pace', choices: ['fast'] }],
        run: async ({ root }) => console.log((await toolSchemas(root))[0].name),
      });
      main(new Cmdln({ name: 'tool', commands: { go, shell: shellCommand(), mcp: mcpCommand() } }));`,
  });
  symlinkSync(join(ROOT, 'integration/node_modules'), join(cwd, 'node_modules'));
  const tool = (word, input) =>
    exec('node_modules/.bin/tsx', ['tool.ts', word], { cwd, env: atHome(cwd), input });
  expect(tool('shell', 'go fast\ngo fats\n')).toEqual({
    status: 1,
    stdout: 'go\n',
    stderr: expect.stringContaining('Did you mean this?\n    fast'),
  });
  expect(tool('mcp', '')).toEqual({ status: 0, stdout: '', stderr: '' });
});

// Yarn's PnP cannot `require` an ES module either, so there a program gets both builds.
test('a CommonJS tool works with ES commands, resources and errors from the other copy', () => {
  const cwd = scratch({
    'tool.cjs': `const { Cmdln } = require('@cmdstack/cmdln');
      const { lazy, main, tool } = require('@cmdstack/cmdln/tool');
      const { shellCommand } = require('@cmdstack/appshell/command');
      const commands = { go: lazy({}, () => import('./go.mjs')), shell: shellCommand() };
      main(process.env.OLD ? new Cmdln({ name: 't', commands }) : tool({ name: 't', commands }));`,
    'go.mjs': `import { createRequire } from 'node:module';
      import { CliError, command, resource } from '@cmdstack/cmdln/tool';
      const other = createRequire(import.meta.url)('@cmdstack/cmdln/tool');
      const api = other.resource({ options: { '--url <url>': { required: true } } });
      export default command({
        deps: { api },
        run({ deps }) {
          if (deps.api.url === 'bad') throw new CliError('no', { hint: 'Try again.', exitStatus: 3 });
          console.log('noise');
          return [deps.api.url, other.resource === resource];
        },
        format: String,
      });`,
  });
  symlinkSync(join(ROOT, 'integration/node_modules'), join(cwd, 'node_modules'));
  for (const OLD of ['', '1']) {
    const run = (line, input) =>
      exec(process.execPath, ['--no-experimental-require-module', 'tool.cjs', ...line.split(' ')], {
        cwd,
        input,
        env: { ...atHome(cwd), OLD },
      });
    expect(JSON.parse(run('go --url u --json').stdout)).toEqual(['u', false]);
    expect(run('shell', 'go --url u').stdout).toBe('noise\nu,false\n');
    expect(run('go --url bad')).toMatchObject({
      status: 3,
      stderr: 't go: error: no\nTry again.\n',
    });
    expect(run('go').stderr).toMatch(/missing required option: "--url"\nusage: t go/);
  }
});

test('our objects from a .cts file compile inside an .mts one', () => {
  const cwd = scratch({
    'parts.cts': `import { Shell } from '@cmdstack/appshell';
      import { Cmdln } from '@cmdstack/cmdln';
      import { command, resource, tool } from '@cmdstack/cmdln/tool';
      export const old: Cmdln = new Cmdln({});
      export const api = resource({ open: () => 1 });
      export const group = tool({ commands: { go: command({ run() {} }) } });
      export const shell = new Shell();`,
    'main.mts': `import type { Shell } from '@cmdstack/appshell';
      import { Cmdln } from '@cmdstack/cmdln';
      import { main, tool } from '@cmdstack/cmdln/tool';
      import { api, group, old, shell } from './parts.cjs';
      export const same: [Cmdln, Shell] = [old, shell];
      main(new Cmdln({ commands: { old, group } }));
      main(tool({ commands: { old, group }, deps: { api }, run: ({ deps }) => deps.api.toFixed() }));`,
  });
  symlinkSync(join(ROOT, 'integration/node_modules'), join(cwd, 'node_modules'));
  const flags = [
    '--strict',
    '--noEmit',
    '--module',
    'nodenext',
    '--types',
    'node',
    '--typeRoots',
    join(ROOT, 'node_modules/@types'),
  ];
  expect(exec(join(ROOT, 'node_modules/.bin/tsc'), [...flags, 'main.mts'], { cwd }).stdout).toBe(
    '',
  );
});

test.each(['js', 'cjs'])('the bundled cross-spawn runs a program, as .%s', (ending) => {
  const file = join(ROOT, `packages/cmdln/dist/cross-spawn.${ending}`);
  const script = `import('${file}').then(({ spawnBatchFile }) => spawnBatchFile('echo', ['a b'], { stdio: 'inherit' }))`;
  expect(exec(process.execPath, ['--input-type=module', '-e', script]).stdout).toBe('a b\n');
  expect(readFileSync(file, 'utf8')).toContain('Permission is hereby granted');
});
