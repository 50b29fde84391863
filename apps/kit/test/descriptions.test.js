// How a description is written, and where it may be read from.
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { exec, scratch } from '../../../test-support/programs.js';
import { loadSpec } from '../src/tools/load-spec.js';
import { kit } from './kit.js';

const SPEC = { name: 'é', usage: [] };
const TEXT = JSON.stringify(SPEC, null, 2);
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const fromFile = (name, content) => loadSpec(join(scratch({ [name]: content }), name));

test.each([
  ['released', TEXT],
  ['released.txt', `\ufeff\n${TEXT}`],
  ['released.1.0', utf16(TEXT)],
  ['released.json', utf16(TEXT).swap16()],
])('a description is read from the file %s', async (name, content) => {
  expect(await fromFile(name, content)).toEqual(SPEC);
});

test.each([
  ['released', '', 'it is empty'],
  ['released', '\n', 'it is empty'],
  ['released', '{ "name": "t" }', 'it is not what "cmdstack describe" or "help --json" prints'],
  ['released', TEXT.slice(0, -1), 'JSON'],
  ['released.JSON', 'null', 'it is not what'],
])('%s with %j is refused', async (name, content, message) => {
  await expect(fromFile(name, content)).rejects.toMatchObject({
    exitStatus: 2,
    cause: { message: expect.stringContaining(message) },
  });
});

test.each([
  ['cli.ts', 'give the built file'],
  ['cli.mts', 'give the built file'],
  ['cli.ts.txt', 'Give a module, or what'],
])('the error for a missing %s has a hint', async (name, hint) => {
  const file = join(scratch(), name);
  await expect(loadSpec(file)).rejects.toMatchObject({
    code: 'Load',
    message: `cannot load "${file}"`,
    hint: expect.stringContaining(hint),
  });
});

test('a default that holds a secret from the environment is left out', async () => {
  vi.stubEnv('API_TOKEN', 'abc123def456');
  onTestFinished(vi.unstubAllEnvs);
  const options = [{ names: ['token'], default: 'abc123def456' }];
  expect(await fromFile('released', JSON.stringify({ ...SPEC, options }))).toEqual({
    ...SPEC,
    options: [{ names: ['token'] }],
  });
});

test('"-" is stdin', async () => {
  expect(await loadSpec('-', Readable.from([utf16(TEXT)]))).toEqual(SPEC);
  await expect(loadSpec('-', Readable.from([]))).rejects.toThrow('cannot load stdin');
});

test('a tool with one command is described, and compared from a pipe', () => {
  const entry = pathToFileURL(join(import.meta.dirname, '../../../packages/cmdln/dist/tool.js'));
  const program = (flag) => `#!/usr/bin/env node
    import('${entry}').then(({ main, tool }) => main(tool({ name: 'tidy', options: { '${flag}': '' }, run() {} })));`;
  const cwd = scratch({ 'old.cjs': program('-a'), tidy: program('-b') });
  const script = `cmdstack() { "$NODE" "$KIT" "$@"; }
    cmdstack describe old.cjs | cmdstack diff - tidy
    cmdstack diff <(cmdstack describe old.cjs) tidy`;
  const env = { NODE: process.execPath, KIT: join(import.meta.dirname, '../dist/cmdstack.js') };
  expect(exec('bash', ['-c', script], { cwd, env })).toEqual({
    status: 1,
    stdout: 'breaking\ttidy\t-a is gone\nsafe\ttidy\t-b is new\n'.repeat(2),
    stderr: '',
  });
  expect(kit('diff - -', cwd)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('one side'),
  });
});
