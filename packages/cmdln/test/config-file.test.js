import { chmodSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { configFile, userConfigFolder } from '@cmdstack/cmdln/config';
import { manPage } from '@cmdstack/cmdln/docs';
import { parse as parseToml } from 'smol-toml';
import { afterEach, describe, expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { exec, scratch } from '../../../test-support/programs.js';
import { FORMS, LISTS } from './forms.js';
import { run, seen } from './tools.js';

describe.each(FORMS)('with %s', (_, { echo, tool }) => {
  const START = process.cwd();
  afterEach(() => process.chdir(START));

  const ls = echo({
    options: [
      { names: ['limit', 'n'], type: 'integer' },
      { name: 'name', type: 'string' },
      { name: 'since', type: 'date' },
      { name: 'ratio', type: 'number' },
    ],
  });

  /** A tool, and the input that puts it in `home/work/deep`. */
  function inFolder(files, settings, toolSettings) {
    const HOME = scratch({ 'work/deep/.keep': '', ...files });
    process.chdir(join(HOME, 'work/deep'));
    const parsers = { '.toml': parseToml, '.yaml': parseYaml };
    const config = configFile({ name: 'tool', option: 'config', parsers, ...settings });
    const options = [{ name: 'config', type: 'string', global: true }];
    return [tool({ ls }, { options, config, ...toolSettings }), { env: { HOME } }];
  }

  const limited = (limit, more) => JSON.stringify({ ls: { limit, ...more } });
  const optsOf = async ([cli, input], line = 'ls') => (await seen(cli, line, input)).opts;
  const errorOf = async ([cli, input], line = 'ls') => (await run(cli, line, input)).stderr;

  test("the nearest file is laid over the user's, and an option gives one in their place", async () => {
    const files = {
      '.config/tool/config.json': limited(1, { name: 'user' }),
      '.toolrc.json': limited(2, { ratio: 2 }),
      'work/.toolrc.json': '{ "ls": { "n": 3 } }',
      'work/deep/other.conf': limited(4),
    };
    expect(await optsOf(inFolder(files))).toEqual({ limit: 3, name: 'user' });
    expect(await optsOf(inFolder(files), 'ls --config other.conf')).toEqual({ limit: 4 });
    expect(await optsOf(inFolder(files, { searchParents: false }))).toEqual({
      limit: 1,
      name: 'user',
    });
    expect(await optsOf(inFolder(files, { files: ['~/.toolrc.json', 'other.conf'] }))).toEqual({
      limit: 4,
      ratio: 2,
    });
    expect(await errorOf(inFolder(files), 'ls --config nope.json')).toBe(
      'tool: error: nope.json: cannot read the file: no such file or directory\n',
    );
  });

  const JSON_TEXT =
    '{\n  "$schema": "//x", // note\n  "ls": { /* a */ "name": "é//", "limit": 5, },\n}\n';

  test.each([
    ['comments and trailing commas', JSON_TEXT],
    ['a mark and CRLF', `\ufeff${JSON_TEXT.replaceAll('\n', '\r\n')}`],
    ['UTF-16LE', Buffer.from(`\ufeff${JSON_TEXT}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${JSON_TEXT}`, 'utf16le').swap16()],
    ['UTF-16 and no mark', Buffer.from(JSON_TEXT, 'utf16le')],
  ])('a file with %s gives its values', async (_, content) => {
    expect(await optsOf(inFolder({ 'work/deep/.toolrc.json': content }))).toEqual({
      name: 'é//',
      limit: 5,
    });
  });

  test.each([
    ['json', ''],
    ['json', '// nothing yet'],
    ['yaml', '# nothing yet'],
  ])('a %s file of %j is empty', async (extension, content) => {
    expect(await optsOf(inFolder({ [`work/deep/.toolrc.${extension}`]: content }))).toEqual({});
  });

  test.each([
    ['toml', '[ls]\nlimit = 1_000\nratio = 1e-3\nsince = 2024-02-29\nname = 2024-02-29'],
    ['yaml', 'ls:\n  limit: 0x3e8\n  ratio: .001\n  since: 2024-02-29\n  name: 2024-02-29'],
  ])('%s gives its numbers and dates', async (extension, content) => {
    expect(await optsOf(inFolder({ [`.config/tool/config.${extension}`]: content }))).toEqual({
      limit: 1000,
      ratio: 0.001,
      since: '2024-02-29T00:00:00.000Z',
      name: '2024-02-29',
    });
  });

  test.each([
    ['json', '{ "ls": { "limt": 1 } }', 'unknown key "ls.limt"\nDid you mean this?\n    limit\n'],
    ['json', limited('x'), '"ls.limit" is not an integer: "x"\n'],
    ['json', '{ "ls": 3 }', '"ls" is not an object: 3\n'],
    ['json', '{\n"ls": {\n"name": hunter2 } }', 'line 3: not valid JSON: expected a value\n'],
    ['json', '{\n"a": 1\n"b": 2 }', 'line 3: not valid JSON: expected "," or "}"\n'],
    ['json', '['.repeat(100_000), 'line 1: not valid JSON: expected at most 500 levels\n'],
    ['json', '[]', 'the file must hold keys and values, not a list\n'],
    [
      'json',
      Buffer.from('{\n"a": "caf\xe9" }', 'latin1'),
      'line 2 is not valid UTF-8; save the file as UTF-8\n',
    ],
    ['toml', 'a = 1\nb = hunter2', expect.stringMatching(/^line 2: (?!.*hunter2).*\n$/)],
    ['yaml', 'a: hunter2\n b: 2', expect.stringMatching(/^(?!.*hunter2).* at line 1.*\n$/)],
  ])('a wrong %s file is named: %#', async (extension, content, message) => {
    const files = { '.config/tool/config.json': '{}', [`work/deep/.toolrc.${extension}`]: content };
    const [, file, rest] = /^tool[ ls]*: error: (\S+): ([\s\S]*)/.exec(
      await errorOf(inFolder(files)),
    );
    expect([file, rest]).toEqual([`.toolrc.${extension}`, message]);
  });

  test('help works with a broken file, and help and manuals say where config is read', async () => {
    const [cli, input] = inFolder({ 'work/.toolrc.json': '{' });
    expect((await run(cli, 'ls --help', input)).status).toBe(0);
    expect((await run(cli, '--help', input)).stdout).toMatch(
      /Config files:\n.*tool\/config\.json.*\n +\.toolrc\.json/,
    );
    expect(manPage(await cli.describe())).toMatch(/\.SH "FILES"[\s\S]*toolrc\.json/);
  });

  /** Runs a tool in a process of its own, as a user who is not root. */
  function runAlone(home, folder) {
    const program = `
    import { Cmdln, main } from '@cmdstack/cmdln';
    import { configFile } from '@cmdstack/cmdln/config';
    const options = [{ name: 'n', type: 'integer' }];
    const config = configFile({ name: 'tool' });
    // The code for reading and reporting is loaded while it can be.
    await new Cmdln({ run() {}, config: configFile({ files: ['/'] }) }).run([], { stderr: { write() {} } });
    await new Cmdln({ run() {}, config: {} }).run([]);
    process.chdir(${JSON.stringify(join(home, folder))});
    if (process.getuid() === 0) process.setuid(65534);
    main(new Cmdln({ name: 'tool', options, config, run: ({ opts }) => console.log(opts.n) }));`;
    chmodSync(home, 0o755);
    const args = ['--max-old-space-size=64', '--input-type=module', '-e', program];
    return exec(process.execPath, args, { env: { HOME: home, XDG_CONFIG_HOME: undefined } });
  }

  test('a folder that cannot be entered is passed over, but a file that cannot be read is an error', () => {
    const home = scratch({
      '.toolrc.json': '{ "n": 1 }',
      '.config/tool/config.json': '{',
      'a/.toolrc.json': '{}',
      'b/.keep': '',
    });
    chmodSync(join(home, '.config'), 0);
    chmodSync(join(home, 'a/.toolrc.json'), 0);
    expect(runAlone(home, 'b')).toEqual({ status: 0, stdout: '1\n', stderr: '' });
    expect(runAlone(home, 'a').stderr).toBe(
      'tool: error: .toolrc.json: cannot read the file: permission denied\n',
    );
    chmodSync(join(home, '.config'), 0o755);
  });

  test('a file past the limit, or one with no end, is refused under a small heap', () => {
    const home = scratch({ 'a/.toolrc.json': '', 'b/.keep': '' });
    truncateSync(join(home, 'a/.toolrc.json'), 2 ** 32);
    symlinkSync('/dev/zero', join(home, 'b/.toolrc.json'));
    for (const folder of ['a', 'b']) {
      expect(runAlone(home, folder).stderr).toBe(
        'tool: error: .toolrc.json: the file is larger than the limit of 10 MiB\n',
      );
    }
  });

  test('a variable that was declared, or made already, is not made again', async () => {
    const options = [
      { name: 'name', type: 'string' },
      { name: 'label', type: 'string', env: 'TOOL_GO_NAME' },
      { name: 'a-b', type: 'string' },
      { name: 'a+b', type: 'string' },
    ];
    const cli = tool({ go: echo({ options }) }, { envPrefix: 'TOOL' });
    const { opts } = await seen(cli, 'go', { env: { TOOL_GO_NAME: '1', TOOL_GO_A_B: '2' } });
    expect(opts).toEqual({ label: '1', a_b: '2' });
  });

  test('envPrefix names a variable for each option, which beats config', async () => {
    const options = [{ names: ['v', 'dry-run'], type: 'bool', global: true }];
    const cli = tool(
      { 'my-db': tool({ ls }) },
      { options, envPrefix: 'TOOL', version: '1', config: { 'my-db': { ls: { limit: 1 } } } },
    );
    const env = { TOOL_DRY_RUN: 'y', TOOL_MY_DB_LS_LIMIT: '2', TOOL_HELP: '1', TOOL_VERSION: '1' };
    expect(await seen(cli, 'my-db ls', { env })).toMatchObject({
      opts: { limit: 2 },
      globals: { [tool === LISTS.tool ? 'v' : 'dry_run']: true },
    });
    expect((await run(cli, 'my-db ls -h')).stdout).toMatch(
      /TOOL_MY_DB_LS_LIMIT for --limit\sand TOOL_DRY_RUN for/,
    );
  });
});

test('userConfigFolder names the folder that configFile reads', async () => {
  const env = { HOME: scratch({ '.config/t/config.json': '{ "a": 1 }' }) };
  expect(userConfigFolder('t', { env })).toBe(`${env.HOME}/.config/t`);
  expect(await configFile({ name: 't' })({ opts: {}, env })).toMatchObject({ a: 1 });
  expect(userConfigFolder('t', { env: { ...env, XDG_CONFIG_HOME: '/x' } })).toBe('/x/t');
  expect(() => userConfigFolder('t', { env: {} })).toThrow('HOME is not set');
});
