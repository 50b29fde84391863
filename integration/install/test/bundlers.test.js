// Bundlers that follow no `require` in an ES module. esbuild is among the quick tests.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { exec, scratch } from '../../../test-support/programs.js';
import { byFile, LAYERS, MINUTES, project, run } from './projects.js';

const TOOL = `
  import { shellCommand } from '@cmdstack/appshell/command';
  import { Cmdln, command, completionCommand, main } from '@cmdstack/cmdln';
  const go = command({ args: [{ name: 'n', type: 'integer', min: 1 }], run: ({ args }) => console.log(args.n) });
  main(new Cmdln({ name: 'tool', commands: { go, shell: shellCommand(), completion: completionCommand() } }));`;

const KEYED_TOOL = `
  import { shellCommand } from '@cmdstack/appshell/command';
  import { command, completionCommand, main, tool } from '@cmdstack/cmdln/tool';
  const go = command({ args: { '<n>': { type: 'integer', min: 1 } }, run: ({ args }) => args, table: ['n'] });
  main(tool({ name: 'tool', commands: { go, shell: shellCommand(), completion: completionCommand() } }));`;

const BUNDLERS = {
  rollup: '4',
  '@rollup/plugin-node-resolve': '16',
  webpack: '5',
  'webpack-cli': '6',
};

let folder;
beforeAll(() => {
  const layers = byFile(LAYERS.filter((name) => name !== 'mcp'));
  folder = project(
    { dependencies: { ...layers, ...BUNDLERS } },
    { 'tool.js': TOOL, 'keyed.js': KEYED_TOOL },
  );
}, 5 * MINUTES);

test.each([
  ['rollup', 'tool.js -p node-resolve --inlineDynamicImports -o out/main.mjs', 'main.mjs'],
  ['webpack', './tool.js --target node --mode production -o out', 'main.js'],
  ['rollup', 'keyed.js -p node-resolve --inlineDynamicImports -o out/main.mjs', 'main.mjs'],
  ['webpack', './keyed.js --target node --mode production -o out', 'main.js'],
])('a bundle by %s of %s has help, errors, completion and the shell', (bundler, line, entry) => {
  rmSync(join(folder, 'out'), { recursive: true, force: true });
  run(folder, `node_modules/.bin/${bundler}`, ...line.split(' '));
  const cwd = scratch();
  cpSync(join(folder, 'out'), cwd, { recursive: true });
  // webpack writes the paths of the packages into the bundle, so they must be out of reach.
  const packages = join(folder, 'node_modules/@cmdstack');
  run(folder, 'mv', packages, `${packages}.away`);
  const tool = (words, input) =>
    exec(process.execPath, [entry, ...words.split(' ')], { cwd, input, env: { HOME: cwd } });
  const seen = [
    tool('go -h').stdout,
    tool('go 0').stderr,
    tool('completion').stdout,
    tool('shell', 'go 7').stdout,
  ];
  run(folder, 'mv', `${packages}.away`, packages);
  expect(seen).toEqual([
    expect.stringContaining('Usage: tool go'),
    expect.stringContaining('usage: tool go'),
    expect.stringContaining('complete -F'),
    '7\n',
  ]);
});
