import { command } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';

test.each([
  [{ options: { '-a, --all': '', '-a, --any': '' } }, 'name collision: "a"'],
  [{ options: { '--[no-]all': '', '--no-all, --none': '' } }, 'name collision: "no-all"'],
  [{ options: { '--all': { env: 'A' }, '--any': { env: ['B', 'A'] } } }, 'env collision: "A"'],
  [{ options: { '--all': { deprecatedAliases: ['--any'] }, '--any': '' } }, 'name collision'],
  [{ options: { '--all <n>': { type: 'int' } } }, 'is not an option type'],
  [{ options: { '--all <n>': { choices: ['a'], default: 'b' } } }, '"default" must be one of a'],
  [{ options: { '--all': { hidden: 'yes' } } }, '"hidden" must be true or false'],
  [{ options: { '--all': { conflicts: 'any' } } }, '"conflicts" names no option'],
  [{ options: { '--all <t>': { type: 'duration', default: 'x' } } }, '"default" is not a duration'],
  [{ options: { '--all': '' }, oneOf: [['any']] }, '"oneOf" names no option'],
  [{ options: { '--all': '' }, anyOf: [['any']] }, '"anyOf" names no option'],
  [{ options: { '--dry-run': '', '--dryRun': '' } }, 'gives "dryRun" too'],
  [{ args: { '<n>': { choices: [] } } }, 'arg "<n>": "choices" must be a list'],
  [{ args: { '<n>': { type: 'integer', min: 2, max: 1 } } }, '"min" is more than "max"'],
  [{ options: { '--no-all': { type: 'count' } } }, 'a --no- flag has no "type"'],
  [{ options: { '--all <n>': { type: 'count' } } }, 'type "count" takes no value'],
  [{ options: { '--all <a> <b>': { type: 'map' } } }, 'type "map" needs one placeholder'],
  [{ options: { '--all': { parse: Number } } }, '"parse" needs a value'],
  [{ options: { '--all <n>': { preset: 1 } } }, '"preset" needs an optional value'],
  [{ args: { '<n>': { default: 'a' } } }, 'an arg with a "default" is optional'],
  [{ args: { '<n>': { type: 'map' } } }, 'a map takes many words'],
  [{ args: { '<a-b>': '', '<a_b>': '' } }, 'another arg gives "aB" too'],
  [{ args: { '<a-b>': '', '<A B>': '' } }, 'another arg gives "aB" too'],
  [{ args: { '-- [rest]': '' } }, 'write one of'],
  [{ args: { '<n]': '' } }, 'write one of'],
  [{ args: { '[n>': '' } }, 'write one of'],
])('%j fails when it is defined, and not when it runs', (settings, message) => {
  expect(() => command({ ...settings, run() {} })).toThrow(message);
});
