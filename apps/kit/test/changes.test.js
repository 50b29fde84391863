// Each kind of change, with all that `diff` says of it.
import { configFile } from '@cmdstack/cmdln/config';
import { command, tool } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { changesOf } from '../src/diff/compare-commands.js';
import { changes, dump, toolWith } from './changes.js';

const linesOf = (all) => all.map(({ kind, change }) => `${kind}: ${change}`).join('; ');
const said = async (old, now) => linesOf(await changes(old, now));
const options = (keys, more) => ({ options: keys, ...more });
const one = (fields, key = '-a <v>') => options({ [key]: fields });
const pair = (a, more) => options({ '-a, --all': a, '-b': '' }, more);
const args = (...keys) => ({ args: Object.fromEntries(keys.map((key) => [key, ''])) });

test.each([
  [args('<a>'), args('<a...>'), 'breaking: the arg A now takes many words'],
  [args('<a...>'), args('<a>'), 'breaking: the arg A now takes one word'],
  [args('<a>'), args('<renamed>', '[b]'), 'safe: the arg B is new'],
  [args(), args('<a>'), 'breaking: the arg A is new, and required'],
  [args('[a...]'), args('[a...]', '-- [b...]'), 'breaking: the arg B is new'],
  [args(), args('-- [b...]'), 'safe: the arg B is new'],
  [args('<a>'), args('[a]'), 'safe: the arg A is no longer required'],
  [
    args('<a>'),
    { ...args('<a>'), interspersedOptions: false },
    'breaking: the first arg now ends the options',
  ],
  [
    { ...args('<a>'), interspersedOptions: false },
    args('<a>'),
    'breaking: the first arg no longer ends the options',
  ],
  [{}, { interspersedOptions: false }, ''],
])('args: %j to %j', async (old, now, expected) => {
  expect(await said(toolWith(old), toolWith(now))).toBe(expected);
});

test.each([
  [one({}), one({}, '-a'), 'breaking: -a took 1 word, and now takes no value'],
  [
    one({}, '-a [v]'),
    one({}, '-a[=v]'),
    'breaking: -a took up to 1 word, and now takes an optional value after "="',
  ],
  [one({ preset: 'x' }, '-a [v]'), one({}, '-a [v]'), 'breaking: -a alone now gives true'],
  [
    one({}),
    one({ env: 'A', deprecated: true }),
    'safe: the variable A is new; safe: -a is now deprecated',
  ],
  [one({ deprecated: true }), one({ deprecated: true }), ''],
  [one({}), one({ multiple: true }), 'breaking: -a is now a list'],
  [
    one({ multiple: true }),
    one({ multiple: true, delimiter: ',' }),
    'breaking: the delimiter of -a changed from none to ","',
  ],
  [one({}), one({ type: 'path' }), 'breaking: in config, -a is now relative to the file'],
  [one({ choices: ['x'] }), one({}), 'safe: -a is no longer limited to its choices'],
  [one({ choices: ['x'] }), one({ choices: ['x', 'y'] }), 'safe: -a has the new choice "y"'],
  [
    one({ type: 'integer' }),
    one({ type: 'integer', min: 0 }),
    'breaking: the min of -a changed from none to 0',
  ],
  [
    one({ type: 'positiveInteger' }),
    one({ type: 'positiveInteger', min: 1 }),
    'safe: the min of -a changed from none to 1',
  ],
  [one({ default: 'x' }), one({ default: 'y', secret: true }), ''],
  [one({ default: 'x' }), one({ default: 'y', helpDefault: 'yours' }), ''],
  [
    options({ '-a, -b': '' }),
    options({ '-a': '', '-b': '' }),
    'breaking: -b now belongs to another option',
  ],
  [
    options({ '-a': '', '-b': '' }),
    options({ '-a, -b': '' }),
    'breaking: -b now belongs to another option',
  ],
  [
    options({ '--no-color': '' }),
    options({ '--[no-]color': '' }),
    'breaking: the default behind --no-color changed; safe: --color is new',
  ],
  [{}, one({}, '-1'), 'breaking: -1 is new, so a negative number is no longer an arg'],
  [one({}, '-1'), options({ '-1': '', '-2': '' }), 'safe: -2 is new'],
  [
    { allowUnknownOptions: true },
    one({}),
    'breaking: -a is new, and was passed on as an arg; breaking: unknown options are now refused',
  ],
])('options: %j to %j', async (old, now, expected) => {
  expect(await said(toolWith(old), toolWith(now))).toBe(expected);
});

test.each([
  [pair({}), pair({ requires: 'b' }), 'breaking: --all requires -b now'],
  [pair({ requires: 'b' }), pair({}), 'safe: --all requires -b no longer'],
  [
    one({}, '-a, --all'),
    pair({ requires: 'b' }),
    'breaking: --all requires a new option now; safe: -b is new',
  ],
  [one({}, '-a, --all'), pair({ conflicts: 'b' }), 'safe: -b is new'],
  [pair({}), pair({ implies: { b: true } }), 'breaking: --all sets -b now'],
  [pair({ implies: { b: true } }), pair({}), 'breaking: --all sets -b no longer'],
  [
    pair({}, { anyOf: [['a', 'b']] }),
    pair({}, { oneOf: [['a', 'b']] }),
    'breaking: --all conflicts with -b now',
  ],
  [
    pair({ required: true }),
    pair({}, { anyOf: [['a', 'b']] }),
    'safe: --all is no longer required',
  ],
])('rules: %j to %j', async (old, now, expected) => {
  expect(await said(toolWith(old), toolWith(now))).toBe(expected);
});

const plain = command({ run: dump });
const withArgs = command({ ...args('[a]'), run: dump });
const top = (names, settings) =>
  tool({
    name: 't',
    commands: Object.fromEntries(names.map((name) => [name, name === 'find' ? withArgs : plain])),
    ...settings,
  });

test.each([
  [top(['go', 'up']), top(['go']), 'breaking: the command up is gone'],
  [top(['go'], { run: dump }), top(['go']), 'breaking: it now needs a command'],
  [top(['go'], { external: true }), top(['go']), 'breaking: it no longer runs other programs'],
  [
    top(['go']),
    top(['go'], { defaultCommand: 'go' }),
    'safe: the default command changed from none to go',
  ],
  [
    top(['go'], { defaultCommand: 'go' }),
    top(['go']),
    'breaking: the default command changed from go to none',
  ],
  [
    top(['go'], { defaultCommand: 'go' }),
    top(['go', 'up'], { defaultCommand: 'go' }),
    'safe: the command up is new',
  ],
  [
    top(['find'], { defaultCommand: 'find' }),
    top(['find', 'up'], { defaultCommand: 'find' }),
    'breaking: the command up is new, and that word was an arg',
  ],
  [top(['go']), top(['go'], { abbreviate: true }), 'safe: commands can now be abbreviated'],
  [
    top(['go'], { abbreviate: true }),
    top(['go', 'get'], { abbreviate: true }),
    'breaking: "g" no longer selects the command go; safe: the command get is new',
  ],
  [
    top(['go'], one({ global: true })),
    top(['go'], one({})),
    'breaking: -a is no longer accepted after a command',
  ],
  [top(['go'], one({ global: true })), top(['go']), 'breaking: -a is gone'],
])('commands: %#', async (old, now, expected) => {
  expect(await said(old, now)).toBe(expected);
});

test.each([
  [{ effect: 'read' }, { effect: 'write' }, 'safe: its effect changed from read to write'],
  [
    { table: ['a'] },
    { table: ['a'], jsonArray: true },
    'breaking: under --json, a stream is now one array',
  ],
  [
    { table: ['a', 'b'] },
    { table: ['a', { key: 'b', hidden: true }] },
    'breaking: the column b is gone',
  ],
  [
    { table: ['a'] },
    { table: [{ key: 'b', hidden: true }, 'a'] },
    'safe: --fields has the new choice "b"',
  ],
  [{}, { effect: 'read' }, 'safe: it is now offered to agents'],
  [
    { table: ['a'] },
    { table: ['a', 'b'] },
    'safe: --fields has the new choice "b"; safe: the column b is new',
  ],
])('output: %j to %j', async (old, now, expected) => {
  expect(await said(toolWith(old), toolWith(now))).toBe(expected);
});

const allowing = (projectKeys) =>
  toolWith(options({ '--dry-run': '', '-n': '' }), {
    config: configFile({ name: 't', projectKeys }),
  });

test.each([
  [undefined, ['go'], 'breaking: a project file may now set only go'],
  [['go'], ['go.n'], 'breaking: a project file may no longer set go'],
  [['go.n'], ['go'], 'safe: a project file may now set go'],
  [['go.dryRun'], ['go.dry-run'], ''],
  [['go'], undefined, 'safe: a project file is no longer limited to some keys'],
])('projectKeys: %j to %j', async (old, now, expected) => {
  expect(await said(allowing(old), allowing(now))).toBe(expected);
});

test('a description that has its config files only as help text still compares', async () => {
  const settings = { name: 't', option: 'config', parsers: { '.toml': JSON.parse } };
  const now = await toolWith(
    {},
    { ...one({}, '--config <f>'), config: configFile(settings) },
  ).describe();
  const { config, ...old } = now;
  expect(changesOf(old, now)).toEqual([]);
  const onWindows = old.configFiles.map((text) => text.replace('~/.config/t/', '%APPDATA%\\t\\'));
  expect(changesOf({ ...old, configFiles: onWindows }, now)).toEqual([]);
  expect(
    linesOf(changesOf(old, { ...now, config: { places: config.places.slice(0, 1) } })),
  ).toContain('breaking: the config file .trc.toml is no longer read');
});

const withGlobal = (fields, own = {}) =>
  toolWith(options(own), options({ '--url <u>': { global: true, ...fields } }));

test('a global option is compared once, and stands in for the option of a command', async () => {
  expect(await said(withGlobal({}), withGlobal({ required: true }))).toBe(
    'breaking: --url is now required',
  );
  expect(await said(toolWith(one({}, '--url <u>')), withGlobal({}))).toBe('safe: --url is new');
});

test('a group that loses its default command needs one', async () => {
  expect(await said(toolWith({}, { defaultCommand: 'go' }), toolWith({}))).toContain(
    'breaking: the default command changed from go to none',
  );
});

test.each([
  [{}, 'breaking: further args are now refused'],
  [{ allowsExcessArgs: true }, ''],
  [{ args: [{ name: 'files', variadic: true, required: false }] }, 'safe: the arg FILES is new'],
])('a commander program that took undeclared args, and is now %j', (now, expected) => {
  const old = { name: 't', allowsExcessArgs: true };
  expect(linesOf(changesOf(old, { name: 't', ...now }))).toBe(expected);
});
