// The tools that CommonJS projects test, compile and bundle with.
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { nodes, ROOT } from '../../../test-support/programs.js';
import { byFile, LAYERS, MINUTES, project, run } from './projects.js';

const ENTRIES = [
  ...LAYERS,
  'cmdln/tool',
  'cmdln/build',
  'cmdln/config',
  'cmdln/docs',
  'cmdln/prompts',
  'cmdln/testing',
  'appshell/command',
  'options/script',
].map((entry) => `@cmdstack/${entry}`);

const FILES = {
  'tool.test.js': `
    const { Cmdln, command, UsageError } = require('@cmdstack/cmdln');
    const { runCli } = require('@cmdstack/cmdln/testing');
    const { toolSchemas } = require('@cmdstack/mcp');
    const greet = command({
      args: [{ name: 'who' }],
      effect: 'read',
      run({ args, stdout }) {
        if (args.who === 'nobody') throw new UsageError('no one to greet');
        stdout.write('Hello, ' + args.who);
      },
    });
    const cli = new Cmdln({ name: 'tool', commands: { greet } });
    class Classic extends Cmdln { do_go(name, opts, args, callback) { callback(new Error('no')); } }

    test.each(${JSON.stringify(ENTRIES)})('%s', (entry) => {
      expect(Object.keys(require(entry)).length).toBeGreaterThan(0);
    });
    test('a tool and its lazy parts', async () => {
      expect((await runCli(cli, ['greet', 'Ann'])).stdout).toBe('Hello, Ann');
      expect((await runCli(cli, ['greet', '-h'])).stdout).toContain('Usage: tool greet');
      expect((await runCli(cli, ['greet', 'nobody'])).stderr).toContain('usage: tool greet');
      expect(cli.bashCompletion()).toContain('greet');
      expect(await toolSchemas(cli)).toMatchObject([{ name: 'greet' }]);
    });
    test('a tool() and the parts that it imports', async () => {
      const keyed = require('@cmdstack/cmdln/tool');
      const list = keyed.command({ run: () => [{ id: 1 }], table: ['id'] });
      const cli = keyed.tool({ name: 'tool', commands: { list } });
      expect((await runCli(cli, ['list'])).stdout).toBe('1\\n');
      expect((await runCli(cli, ['lsit'])).stderr).toContain('Did you mean');
      expect(await cli.completion('bash')).toContain('list');
    });
    test('menus', async () => {
      const prompts = require('@cmdstack/cmdln/prompts').menus();
      const options = { '--site <name>': { choices: ['blog'], prompt: 'Site' } };
      const cli = require('@cmdstack/cmdln/tool').tool({ prompts, options, run: ({ opts, stdout }) => void stdout.write(opts.site) });
      expect((await runCli(cli, [], { answers: ['blog'] })).stdout).toBe('blog');
    });
    test('a classic tool', async () => {
      const error = await new Promise((resolve) => new Classic().main(['node', 'x', 'go'], resolve));
      expect(error.message).toBe('no');
    });`,
  'esm/tool.mjs': `
    import { Cmdln, command } from '@cmdstack/cmdln';
    import { runCli } from '@cmdstack/cmdln/testing';
    test('a tool and its lazy parts', async () => {
      const cli = new Cmdln({ name: 'tool', commands: { go: command({ args: [{ name: 'n', type: 'integer' }], run() {} }) } });
      expect((await runCli(cli, ['go', '-h'])).stdout).toContain('Usage: tool go');
      expect((await runCli(cli, ['go', 'x'])).stderr).toMatch(/^tool go: error: .*"x"\\nusage: tool go/);
      expect(await cli.completion('bash')).toContain('go');
    });`,
  'use.ts': `
    ${ENTRIES.map((entry, at) => `import * as api${at} from '${entry}'; void api${at};`).join('\n')}
    import dashdash = require('@cmdstack/options');
    import { Cmdln, command, main } from '@cmdstack/cmdln';
    import { shellCommand } from '@cmdstack/appshell/command';
    const options: dashdash.Option[] = [{ name: 'n', type: 'number' }];
    const go = command({
      options: [{ name: 'n', type: 'number', default: 2 }],
      run({ opts }) {
        // @ts-expect-error
        opts.m;
        console.log(opts.n * dashdash.createParser({ options }).parse(['', '', '-n3']).n);
      },
    });
    main(new Cmdln({ commands: { go, shell: shellCommand() } }));`,
  'parse.js': `
    const parser = require('@cmdstack/options').createParser({ options: [{ name: 'n', type: 'number', help: 'A count.' }] });
    console.log(parser.parse({ argv: ['-n3'], slice: 0, env: {} }).n, parser.help().trim());`,
  'one-copy.mjs': `
    import { createRequire } from 'node:module';
    const require = createRequire(import.meta.url);
    for (const entry of ${JSON.stringify(ENTRIES)}) {
      const imported = await import(entry);
      for (const [name, value] of Object.entries(require(entry))) {
        if (name !== '__esModule' && value !== imported[name]) console.log(entry, name);
      }
    }
    console.log('done');`,
};

let folder;
beforeAll(() => {
  const clients = { jest29: 'npm:jest@29', jest30: 'npm:jest@30', browserify: '17' };
  folder = project({ type: 'commonjs', dependencies: { ...byFile(LAYERS), ...clients } }, FILES);
}, 5 * MINUTES);

test.each(['jest29', 'jest30'])('%s runs tests with its default settings', (jest) => {
  const report = JSON.parse(run(folder, 'node', `node_modules/${jest}/bin/jest.js`, '--json'));
  expect(report.numPassedTests).toBe(ENTRIES.length + 4);
});

test.each(['jest29', 'jest30'])('%s runs tests that are ES modules', (jest) => {
  const program = ['--experimental-vm-modules', `node_modules/${jest}/bin/jest.js`];
  const report = run(folder, 'node', ...program, '--json', '--testMatch', '**/esm/*.mjs');
  expect(JSON.parse(report).numPassedTests).toBe(1);
});

test.each(['commonjs', 'node16'])('TypeScript compiles a program with module %s', (module) => {
  const types = ['--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types')];
  const settings = ['--strict', '--target', 'es2022', '--module', module, '--outDir', module];
  run(folder, join(ROOT, 'node_modules/.bin/tsc'), ...settings, ...types, 'use.ts');
  expect(run(folder, 'node', `${module}/use.js`, 'go')).toBe('6\n');
});

test('browserify bundles the parser', () => {
  run(folder, 'node_modules/.bin/browserify', 'parse.js', '--outfile', 'bundle.js');
  expect(run(folder, 'node', 'bundle.js')).toMatch(/^3 -n NUM +A count\.\n$/);
});

test.each(nodes())('on Node %s, import and require give one copy', (_, node) => {
  expect(run(folder, node, 'one-copy.mjs')).toBe('done\n');
});
