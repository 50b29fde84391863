import { join } from 'node:path';
import { configFile } from '@cmdstack/cmdln/config';
import { runCli } from '@cmdstack/cmdln/testing';
import { tool } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { scratch } from '../../../test-support/programs.js';

const cli = tool({
  name: 't',
  config: configFile({ name: 't' }),
  options: {
    '--rules <json>': { type: 'json' },
    '--label <pair>': { type: 'map' },
    '--tag <tag>': { multiple: true },
    '--size <w> <h>': { multiple: true },
    '--region <name>': { deprecatedAliases: ['--area'] },
  },
  run: ({ opts }) => console.log(JSON.stringify(opts)),
});

function runWith(project, user = '{}') {
  const cwd = scratch({ '.trc.json': project, 'home/t/config.json': user });
  return runCli(cli, [], { cwd, env: { XDG_CONFIG_HOME: join(cwd, 'home') } });
}

test("a file's JSON value keeps its numbers, and replaces a weaker file's whole", async () => {
  const { stdout } = await runWith('{ "rules": { "a": [80] } }', '{ "rules": { "b": 1 } }');
  expect(JSON.parse(stdout)).toEqual({ rules: { a: [80] } });
});

test.each([
  ['label', '{"max-len":["error",80],"b":1}', '["error",80]'],
  ['region', '{"max-len":80}', '{"max-len":80}'],
  ['region', '[80]', '[80]'],
  ['tag', '{"max-len":80}', '{"max-len":80}'],
  ['tag', '[[80]]', '[80]'],
])('the error for "%s": %s quotes it as the file has it', async (key, value, quoted) => {
  const { stderr } = await runWith(`{ "${key}": ${value} }`);
  expect(stderr).toContain(`is not a string or a number: ${quoted}\n`);
});

test('a list of pairs still keeps the spelling of its numbers', async () => {
  const { stdout } = await runWith('{ "size": [[1.10, 2]] }');
  expect(JSON.parse(stdout)).toEqual({ size: [['1.10', '2']] });
});

test('an old key in a stronger file beats the new key in a weaker one', async () => {
  const { stdout, stderr } = await runWith('{ "area": "project" }', '{ "region": "user" }');
  expect(JSON.parse(stdout)).toEqual({ region: 'project' });
  expect(stderr).toMatch(/^warning: .*\.trc\.json: "area" is deprecated: use "region"\n$/);
});
