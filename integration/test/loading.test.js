import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { atHome, exec, nodes, ROOT, scratch } from '../../test-support/programs.js';

// A text that only the code of each feature holds. Each is found by some case below.
const MARKS = {
  help: 'Global options',
  errors: 'Did you mean',
  suggestions: 'function editDistance',
  prompts: 'function noAnswer',
  'config files': 'getSystemErrorMap',
  classic: 'function callWithCallback',
  completion: 'COMPREPLY',
  manuals: '.SH ',
  shell: 'i-search',
  mcp: 'tools/call',
};
const CONAN = 'apps/conan/dist/conan.js';

function featuresLoadedBy(line, home) {
  const LOADS = join(scratch(), 'loads');
  const preload = ['--import', join(import.meta.dirname, 'fixtures/log-loads.js')];
  const env = { ...atHome(scratch(home)), LOADS };
  exec(process.execPath, [...preload, ...line.split(' ')], { cwd: ROOT, env, input: '' });
  const code = readFileSync(LOADS, 'utf8');
  return Object.keys(MARKS).filter((feature) => code.includes(MARKS[feature]));
}

test.each([
  [`${CONAN} crush Bob`, []],
  [`${CONAN} march 1 --pace=1`, []],
  [`${CONAN} quest list --json`, []],
  ['examples/well-known/ssh.js -v host ls', []],
  ['examples/inherits.cjs hello Ann', ['classic']],
  [`${CONAN} --help`, ['help', 'suggestions']],
  [`${CONAN} crush Bob`, ['config files'], { '.config/conan/config.json': '{}' }],
])('%s loads only %j', (line, features, home) => {
  expect(featuresLoadedBy(line, home)).toEqual(features);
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

test('the code for prompts is where the other tests look for it', () => {
  const part = join(ROOT, 'packages/cmdln/dist/prompt.part.cjs');
  expect(readFileSync(part, 'utf8')).toContain(MARKS.prompts);
});

test.each([
  ['fail', 'no luck'],
  ['fail --nope', '--nope'],
  ['fial', 'fial'],
])('with its lazy parts gone, "%s" still fails with its message', (line, message) => {
  const folder = scratch({
    'tool.mjs': `import { Cmdln, command, main } from '@cmdstack/cmdln';
      main(new Cmdln({ commands: { fail: command({ run() { throw new Error('no luck'); } }) } }));`,
  });
  for (const name of ['options', 'cmdln']) {
    const target = join(folder, 'node_modules/@cmdstack', name);
    for (const file of ['package.json', 'dist/index.js']) {
      cpSync(join(ROOT, 'packages', name, file), join(target, file));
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
