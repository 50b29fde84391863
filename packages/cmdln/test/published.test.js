// What the manuals leave out and keep.
import { manPage, manPages, markdown } from '@cmdstack/cmdln/docs';
import { tool } from '@cmdstack/cmdln/tool';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

const withOption = (fields) =>
  tool({ name: 't', options: { '--key <key>': fields }, run() {} }).describe();

test("a default that holds a variable's value is left out of every manual, with one warning", async () => {
  vi.stubEnv('TOKEN', 'x9"f2k7q');
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const spec = await withOption({ default: `Bearer ${process.env.TOKEN}` });
  expect([manPage(spec), manPages(spec)[0].text, markdown(spec)].join()).not.toContain('f2k7q');
  expect(warn.mock.calls).toEqual([
    ['t: warning: the default of --key is left out, as it holds the value of $TOKEN'],
  ]);
});

test.each([
  ['PORT', '8080123', {}],
  ['NODE_ENV', 'production', {}],
  ['REGION', 'eu-west-1', { choices: ['eu-west-1'] }],
  ['npm_package_name', 'mytool-2000', {}],
])('the value of %s may be in a default by accident', async (name, value, fields) => {
  vi.stubEnv(name, value);
  expect(markdown(await withOption({ default: value, ...fields }))).toContain(
    `Default: "${value}"`,
  );
});

const GROUPED = {
  name: 't',
  summary: '\x1b[32mGreen\x1b[39m',
  help: 'One\ntwo',
  options: [
    { names: ['host'], help: 'Three\nfour', form: { key: 'host', group: 'Network' } },
    { names: ['quiet'] },
  ],
  commands: [
    { name: 'add', helpGroup: 'Editing', options: [{ names: ['all'], form: { group: 'Scope' } }] },
  ],
};

test('manuals have no colours, and list each group under its heading', () => {
  expect(markdown(GROUPED)).toMatch(
    /^# t\n\nGreen\n.*\| Option .*--quiet.*\| Network \|.*--host.*\| Editing \|.*add/s,
  );
  expect(manPages(GROUPED)[0].text).toMatch(/quiet"\n\.SS "Network"\n\.TP.*\.SS "Editing"/s);
  expect(manPage(GROUPED)).toContain('.PP\n.I "Scope"\n.TP');
});

test('line breaks stay only if the description says so', () => {
  const kept = { ...GROUPED, keepsLineBreaks: true };
  expect(markdown(GROUPED)).toMatch(/One two.*Three four/s);
  expect(markdown(kept)).toMatch(/One<br>two.*Three<br>four/s);
  expect(manPage(kept)).toMatch(/One\n\.br\ntwo.*Three\n\.br\nfour/s);
});
