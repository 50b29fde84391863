import { Cmdln, completionCommand, dashdash } from '@cmdstack/cmdln';
import { manPage, markdown } from '@cmdstack/cmdln/docs';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { FORMS } from './forms.js';
import { run } from './tools.js';

describe.each(FORMS)('with %s', (_, { command, tool }) => {
  const SECRET = 'hunter2"/x';

  dashdash.addOptionType({
    name: 'picky',
    takesArg: true,
    helpArg: 'KEY',
    parseArg(_option, _flag, arg) {
      throw new Error(`bad key ${arg}`, { cause: arg });
    },
  });

  const secret = true;
  const login = command({
    options: [
      { names: ['token', 't'], type: 'string', default: SECRET, env: 'TOKEN', secret },
      { name: 'pin', type: 'integer', secret },
      { name: 'mail', type: 'string', schema: v.pipe(v.string(), v.email()), env: 'MAIL', secret },
      { name: 'key', type: 'picky', secret },
      { name: 'pairs', type: 'map', secret },
      { name: 'sign', type: 'string', preset: SECRET, secret },
    ],
    args: [
      { name: 'word', default: SECRET, schema: v.pipe(v.string(), v.startsWith('h')), secret },
    ],
    run({ opts }) {
      const cause = new Error(
        `GET /?token=${encodeURIComponent(opts.token)} ${JSON.stringify(opts.token)}`,
      );
      throw new Error(`refused ${opts.token}`, { cause });
    },
    format: () => '',
  });

  test('a secret is in no output that we make', async () => {
    const cli = tool({ login, completion: completionCommand() });
    const failing = [
      ...['login', 'login --json', `login x${SECRET}`, `login a ${SECRET}`, `login -qt${SECRET}`],
      ...['pin', 'mail', 'key', 'pairs', 'tokn'].map((name) => `login --${name}=${SECRET}`),
      `login —token=${SECRET}`,
      `login --pin -t${SECRET}`,
    ];
    const results = await Promise.all([
      ...failing.flatMap((line) => [
        run(cli, line),
        run(cli, line, { env: { CMDSTACK_DEBUG: '1' } }),
      ]),
      run(cli, 'login', { env: { MAIL: SECRET } }),
      run(tool({ login }, { config: { login: { pin: SECRET } } }), 'login'),
      run(tool({ login }, { config: { login: { token: { a: SECRET } } } }), 'login'),
    ]);
    expect(
      results.filter(({ status, stderr }) => status !== 1 || !stderr.includes('error')),
    ).toEqual([]);

    const spec = await cli.describe();
    const asking = [
      'login -h',
      'help --all',
      ...['bash', 'zsh', 'fish', 'nushell'].map((shell) => `completion ${shell}`),
    ];
    const texts = [
      ...results.map(({ stderr }) => stderr),
      ...(await Promise.all(asking.map((line) => run(cli, line)))).map(({ stdout }) => stdout),
      ...[JSON.stringify, manPage, markdown].map((write) => write(spec)),
    ];
    expect(texts.filter((text) => text === '' || text.includes('hunter2'))).toEqual([]);
  });
});

test("a custom type's error on a config value keeps its text, less the value", async () => {
  dashdash.addOptionType({
    name: 'region',
    takesArg: true,
    helpArg: 'REGION',
    parseArg(_option, label, text) {
      throw new dashdash.OptionParseError('InvalidValue', label, `no such region: "${text}"`);
    },
  });
  const options = [
    { name: 'region', type: 'region' },
    { name: 'token', type: 'string', secret: true },
  ];
  const cli = new Cmdln({ name: 't', options, config: { region: 'mars' } });
  expect((await run(cli, 'go')).stderr).toMatch(/^t: error: no such region\n/);
});
