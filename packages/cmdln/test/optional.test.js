import { createRequire } from 'node:module';
import { join } from 'node:path';
import { CliError, command, lazy } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { scratch } from '../../../test-support/programs.js';
import { run, toolOf } from './keyed-tools.js';

const folder = scratch({
  // Node itself must do the importing, and not the test runner.
  'plugins.cjs': `
    const { createRequire } = require('node:module');
    exports.written = (lazy) => lazy({ optional: true }, async () => createRequire('/elsewhere.js')('absent/cli'));
    exports.imported = (lazy, name) => lazy({ optional: true }, () => import(name));
    exports.required = (lazy, name) => lazy({ optional: true }, async () => require(name));`,
  'node_modules/needy/index.js': "require('absent');",
  'node_modules/needy/es.mjs': "import 'absent';",
  'node_modules/garbled/index.js': 'export default {',
  'node_modules/hollow/package.json': '{ "exports": "./dist/index.js" }',
  'node_modules/@my/tool/index.js':
    'module.exports = (lazy, name) => lazy({ optional: true }, () => import(name));',
  'node_modules/@my/hollow/package.json': '{ "exports": "./dist/index.js" }',
  'wrapper.mjs': "import 'absent';",
});
const plugins = createRequire(import.meta.url)(join(folder, 'plugins.cjs'));

const withPlugin = (plugin) => toolOf({ plugin, own: command({ run() {} }) });
const namesIn = async (cli) => (await cli.describe()).commands.map(({ name }) => name);

test.each([
  ['written', 'absent/cli'],
  ['imported', 'absent'],
  ['imported', '@scope/absent'],
  ['imported', join(folder, 'absent.js')],
  ['required', 'absent'],
])(
  'a module that is not installed is left out, and named when it is run: %s %s',
  async (way, name) => {
    const cli = withPlugin(plugins[way](lazy, name));
    expect(await namesIn(cli)).toEqual(['help', 'own']);
    expect(await run(cli, 'help --all')).toMatchObject({ status: 0, stderr: '' });
    expect(await run(cli, 'plugin')).toEqual({
      status: 1,
      stdout: '',
      stderr: `t plugin: error: this command needs "${name}", which is not installed\n`,
    });
  },
);

test.each([
  ['imported', 'needy', /Cannot find module 'absent'/],
  ['imported', 'needy/es.mjs', /Cannot find package 'absent'/],
  ['required', 'needy', /Cannot find module 'absent'/],
  ['imported', './wrapper.mjs', /Cannot find package 'absent'/],
  ['imported', 'garbled', /Unexpected/],
  ['imported', 'hollow', /Cannot find module/],
])('any other fault is still an error: %s %s', async (way, name, message) => {
  await expect(withPlugin(plugins[way](lazy, name)).describe()).rejects.toThrow(message);
});

test("an installed tool may lack a file of its own, but not another package's", async () => {
  const plugin = createRequire(join(folder, 'a.js'))('@my/tool');
  expect(await namesIn(withPlugin(plugin(lazy, './extra.js')))).not.toContain('plugin');
  await expect(withPlugin(plugin(lazy, '@my/hollow')).describe()).rejects.toThrow('Cannot find');
});

test('an error of its own that quotes its name is no missing module', async () => {
  const load = () => Promise.reject(new CliError('no licence for "plugin"'));
  await expect(withPlugin(lazy({ optional: true }, load)).describe()).rejects.toThrow('no licence');
});

test('without the setting, a missing module is an error', async () => {
  const always = (_, load) => lazy({}, load);
  await expect(withPlugin(plugins.imported(always, 'absent')).describe()).rejects.toThrow('absent');
});

test('a module that is installed later is found', async () => {
  const error = Object.assign(new Error("Cannot find package 'late'"), {
    code: 'MODULE_NOT_FOUND',
  });
  const modules = new Map();
  const load = async () => modules.get('late') ?? Promise.reject(error);
  const cli = withPlugin(lazy({ optional: true }, load));
  expect(await namesIn(cli)).not.toContain('plugin');
  modules.set('late', { default: command({ run() {} }) });
  expect(await namesIn(cli)).toContain('plugin');
});

test.each(['--json plugin', 'plugin --json'])('the error of "%s" is JSON', async (line) => {
  const { stderr } = await run(withPlugin(plugins.imported(lazy, 'absent')), line);
  expect(JSON.parse(stderr).error.code).toBe('NotInstalled');
});
