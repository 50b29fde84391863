import { runCli } from '@cmdstack/cmdln/testing';
import { command, resource, tool } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';

const api = resource({
  options: { '--token <token>': { secret: true, deprecatedAliases: ['--key'] } },
  open: ({ opts }) => opts,
});

const toolWith = (config) =>
  tool({
    name: 't',
    envPrefix: 'T',
    config,
    options: { '--region <name>': { global: true, deprecatedAliases: ['--area', '-a'] } },
    commands: {
      ship: command({
        deps: { api },
        globals: { '--region <name>': '' },
        options: {
          '--[no-]color': { deprecatedAliases: ['--colour'] },
          '--no-cache': { deprecatedAliases: ['--no-store', '--skip-cache'] },
          '--pager': '',
          '--no-pager': '',
          '--out <dir>': '',
          '--no-out': '',
          '--no-lock': '',
          '--no_lock': '',
        },
        run: ({ opts, globals, deps }) =>
          console.log(JSON.stringify({ ...opts, ...globals, ...deps.api })),
      }),
    },
  });

async function seen(line, env, config) {
  const { stdout, stderr } = await runCli(toolWith(config), line.split(' '), { env });
  return { ...JSON.parse(stdout), warning: stderr.replace(/^warning: |\n$/g, '') };
}

test.each([
  ['--area eu ship', { region: 'eu' }, '"--area" is deprecated: use "--region"'],
  ['ship -a eu', { region: 'eu' }, '"-a" is deprecated: use "--region"'],
  ['ship --key k', { token: 'k' }, '"--key" is deprecated: use "--token"'],
])('the old flag of a global option or a resource works in %s', async (line, values, warning) => {
  expect(await seen(line)).toMatchObject({ ...values, warning });
});

test.each([
  ['T_AREA', 'eu', { region: 'eu' }, 'T_REGION'],
  ['T_KEY', 'k', { token: 'k' }, 'T_TOKEN'],
  ['T_SHIP_COLOUR', '0', { color: false }, 'T_SHIP_COLOR'],
  ['T_SHIP_STORE', '0', { cache: false }, 'T_SHIP_CACHE'],
  ['T_SHIP_SKIP_CACHE', '1', { cache: false }, 'T_SHIP_CACHE=false'],
])('the old variable %s works, with a warning', async (name, text, values, now) => {
  const warning = `"${name}" is deprecated: use "${now}"`;
  expect(await seen('ship', { [name]: text })).toMatchObject({ ...values, warning });
});

test('the new variable wins, and an old one still outranks config', async () => {
  expect(await seen('ship', { T_AREA: 'a', T_REGION: 'b' })).toMatchObject({ region: 'b' });
  expect(await seen('ship', { T_AREA: 'a' }, { region: 'c' })).toMatchObject({ region: 'a' });
});

test("old config keys work for a tool, a command and a resource's option", async () => {
  const config = { area: 'eu', key: 'k', ship: { store: false } };
  const { warning, ...values } = await seen('ship', {}, config);
  expect(values).toMatchObject({ region: 'eu', token: 'k', cache: false });
  expect(warning.match(/is deprecated: use/g)).toHaveLength(3);
});

test('the variables of a renamed command or group work, under old option names too', async () => {
  const run = ({ opts }) => console.log(opts.region);
  const options = { '--region <name>': { deprecatedAliases: ['--area'] } };
  const ship = command({ deprecatedAliases: ['send'], options, run });
  const site = tool({ deprecatedAliases: ['web'], commands: { ship } });
  const cli = tool({ name: 't', envPrefix: 'T', commands: { site } });
  for (const name of ['T_SITE_SEND_REGION', 'T_WEB_SHIP_REGION', 'T_WEB_SEND_AREA']) {
    expect(await runCli(cli, ['site', 'ship'], { env: { [name]: 'eu' } })).toEqual({
      status: 0,
      stdout: 'eu\n',
      stderr: `warning: "${name}" is deprecated: use "T_SITE_SHIP_REGION"\n`,
    });
  }
});

test('help has only the new names, and the description has the old ones apart', async () => {
  const help = await runCli(toolWith(), ['ship', '--help']);
  expect(help.stdout).not.toMatch(/area|colour|store|skip|--key/i);
  const described = JSON.parse((await runCli(toolWith(), ['help', '--json'])).stdout);
  expect(described.options[0]).toMatchObject({ env: ['T_REGION'], deprecatedEnv: ['T_AREA'] });
  const ship = described.commands.find(({ name }) => name === 'ship');
  expect(ship.options[1].deprecatedEnv).toEqual(['T_SHIP_STORE', 'T_SHIP_SKIP_CACHE']);
});

test("an old name may not be that of a resource's option, or the reverse", () => {
  const define = (options) => () => command({ deps: { api }, options, run() {} });
  expect(define({ '--auth': { deprecatedAliases: ['--token'] } })).toThrow('clashes with');
  expect(define({ '--key': '' })).toThrow('clashes with');
});

test.each([
  ['T_SHIP_NO_CACHE', '1', 'T_SHIP_CACHE=false'],
  ['T_SHIP_NO_CACHE', 'false', 'T_SHIP_CACHE=true'],
  ['T_SHIP_NO_COLOR', '1', 'T_SHIP_COLOR=false'],
  ['T_SHIP_NO_PAGER', '1', 'T_SHIP_PAGER=false'],
])('%s=%s is not read, and a warning names the variable that is', async (name, text, wanted) => {
  const warning = `${name} is ignored; set ${wanted} instead`;
  expect(await seen('ship', { [name]: text })).toEqual({ ...(await seen('ship')), warning });
});

test.each([
  [{ T_SHIP_NO_CACHE: '' }],
  [{ T_SHIP_NO_CACHE: '1', T_SHIP_CACHE: '0' }],
  [{ T_SHIP_NO_OUT: '1' }],
  [{ T_SHIP_NO_LOCK: '1' }],
])('%j gets no warning', async (env) => {
  expect((await seen('ship', env)).warning).toBe('');
});
