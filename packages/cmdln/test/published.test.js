// What the manuals leave out and keep, and the skill for agents.
import { manPage, manPages, markdown, skill } from '@cmdstack/cmdln/docs';
import { command, tool } from '@cmdstack/cmdln/tool';
import { afterEach, expect, test, vi } from 'vitest';
import { parse } from 'yaml';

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

test('a skill has the usage, the effect and the examples of each command', async () => {
  const list = command({ desc: 'List them', effect: 'read', table: ['id'], run: () => [] });
  const drop = command({
    effect: 'destructive',
    args: { '<id>': '' },
    examples: [{ command: 'notes drop 7', desc: 'Drop one.' }],
    run() {},
  });
  const secret = command({ hidden: true, run() {} });
  const cli = tool({ name: 'notes', desc: 'Keep notes.', commands: { list, drop, secret } });
  expect(skill(await cli.describe())).toMatchInlineSnapshot(`
    "---
    name: "notes"
    description: "Keep notes. Use it to run the notes command line: list, drop."
    ---

    # notes

    Keep notes.

    \`\`\`text
    notes [OPTIONS] COMMAND [ARGS...]
    \`\`\`

    For the options and args of a command, add \`--help\` to it. To read a result, add \`--json\` to a command that takes it.

    ## notes list

    List them. It changes nothing. It takes --json.

    \`\`\`text
    notes list [OPTIONS]
    \`\`\`

    ## notes drop

    It is destructive, so ask the user first.

    \`\`\`text
    notes drop [OPTIONS] ID
    \`\`\`

    Drop one.

    \`\`\`text
    notes drop 7
    \`\`\`
    "
  `);
});

test.each([
  ['My_Tool--2!', 'my-tool-2'],
  ['日本', 'tool'],
  [`${'a'.repeat(63)} b`, 'a'.repeat(63)],
])('the front matter of %j keeps to the format', (name, expected) => {
  const summary = `Go: "far" --- #now\x85 ${'😀'.repeat(600)}`;
  const [, front] = skill({ name, summary }).split('---');
  const { description, ...others } = parse(front);
  expect(others).toEqual({ name: expected });
  expect(description).toMatch(/^Go: "far" --- #now.*😀…$/s);
  expect(description.length).toBeLessThanOrEqual(1024);
});

test('a skill speaks of JSON only if there is some', () => {
  expect(skill({ name: 't' })).not.toContain('--json');
  expect(skill({ name: 't', options: [{ names: ['json'] }] })).toContain('It takes --json.');
});
