import { Cmdln } from '@cmdstack/cmdln';
import { command, lazy, resource, tool } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { run } from './tools.js';

const KINDS = ['command', 'lazy', 'tool', 'resource'];

const uses = {
  'a command of a tool': (given) => tool({ commands: { given } }),
  'a command of a Cmdln': (given) => new Cmdln({ commands: { given } }),
  'a resource': (given) => command({ deps: { given }, run() {} }),
};

test.each(Object.keys(uses))('an object in another format is refused as %s', (use) => {
  for (const kind of KINDS) {
    expect(() => uses[use]({ [Symbol.for(`cmdstack.${kind}`)]: {} })).toThrow(
      /two versions of cmdstack are in use: one made this in format 1, and the other reads format 2/,
    );
    expect(() => uses[use]({ [Symbol.for('cmdstack.record')]: { format: 3, kind } })).toThrow(
      /made this in format 3/,
    );
  }
});

test('a copy that reads format 1 gets the same error from each of our objects', () => {
  const ours = [command({ run() {} }), lazy({}, () => {}), tool({}), new Cmdln(), resource({})];
  for (const object of ours) {
    for (const kind of KINDS) {
      expect(() => object[Symbol.for(`cmdstack.${kind}`)]).toThrow(
        /one made this in format 2, and the other reads format 1/,
      );
    }
  }
});

test('config files from a copy that writes format 1 are refused with that error', async () => {
  const file = { name: 'a.json', spells: () => true };
  const config = { tag: 1, [Symbol.for('cmdstack.fileOf')]: () => file };
  const cli = tool({ config, options: { '--tag <tag>': '' }, run() {} });
  expect((await run(cli, '')).stderr).toContain('one made this in format 1');
});
