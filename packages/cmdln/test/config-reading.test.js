// What a file's paths, sections and odd contents mean to a tool.
import { join } from 'node:path';
import { configFile } from '@cmdstack/cmdln/config';
import { lazy, resource } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { echo, run, seen, toolOf } from './keyed-tools.js';
import { useProjects } from './projects.js';

const inProject = useProjects();

const go = echo({ options: { '--out <file>': { type: 'path' } } });
const reading = (commands, options = { '--config <file>': '' }) =>
  toolOf(commands, { options, config: configFile({ name: 't', option: 'config' }) });

test.each([
  [{}, 'give "name", "files" or "option"'],
  [{ name: 1 }, '"name" must be a string'],
  [{ name: 't', projectKeys: 'color' }, '"projectKeys" must be a list of strings'],
  [{ name: 't', unknownKeys: 'skip' }, '"unknownKeys" is not one of error, warn: "skip"'],
  [{ name: 't', parsers: { toml() {} } }, '"toml" is not'],
  [{ name: 't', parsers: { '.toml': 'smol-toml' } }, '".toml" is not'],
])('the settings %j are refused', (settings, message) => {
  expect(() => configFile(settings)).toThrow(message);
});

test('--no-config reads no file', async () => {
  const cli = reading({ go }, { '--config <file>': '', '--no-config': '' });
  const input = inProject({ 'work/.trc.json': 'broken' });
  expect((await seen(cli, '--no-config go', input)).opts).toEqual({});
});

test.each(['', ' \n', 'null'])('a file that holds %j sets nothing', async (text) => {
  const input = inProject({ 'work/.trc.json': text });
  expect((await seen(reading({ go }), 'go', input)).opts).toEqual({});
});

test('a file of one value is an error', async () => {
  const { stderr } = await run(reading({ go }), 'go', inProject({ 'work/.trc.json': '7' }));
  expect(stderr).toBe('t: error: .trc.json: the file must hold keys and values, not one value\n');
});

test("a path starts from the file's folder, but a dash stays a dash", async () => {
  const outWith = (out) => inProject({ '.trc.json': { go: { out } } });
  const input = outWith('a.txt');
  expect((await seen(reading({ go }), 'go', input)).opts.out).toBe(join(input.env.HOME, 'a.txt'));
  expect((await seen(reading({ go }), 'go', outWith('-'))).opts.out).toBe('-');
});

test('a section and $schema load no other command, and a key that may be its resource does', async () => {
  let loads = 0;
  const api = resource({ options: { '--url <url>': '' } });
  const load = async () => {
    loads++;
    return { default: echo({ deps: { api } }) };
  };
  const cli = reading({ go, sync: lazy({}, load) });
  await seen(cli, 'go', inProject({ 'work/.trc.json': { $schema: 's', sync: {}, go: null } }));
  expect(loads).toBe(0);
  await seen(cli, 'go', inProject({ 'work/.trc.json': { url: 'u' } }));
  expect(loads).toBe(1);
});

test("a section with a resource's key as its name belongs to the command", async () => {
  const api = resource({ options: { '--go <where>': { default: 'home' } } });
  const cli = reading({ go, sync: echo({ deps: { api } }) });
  const input = inProject({ 'work/.trc.json': { go: { out: '-' } } });
  expect((await seen(cli, 'sync', input)).deps).toEqual({ api: { go: 'home' } });
});

test('of two formats in one folder, JSON is the stronger', async () => {
  const config = configFile({ name: 't', parsers: { '.txt': JSON.parse } });
  const files = { 'work/.trc.json': { go: { out: '-' } }, 'work/.trc.txt': { go: { out: 'a' } } };
  expect((await seen(toolOf({ go }, { config }), 'go', inProject(files))).opts.out).toBe('-');
});
