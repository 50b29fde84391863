import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { skill, skillCommand } from '@cmdstack/cmdln/docs';
import { runCli } from '@cmdstack/cmdln/testing';
import { command, tool } from '@cmdstack/cmdln/tool';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { scratch } from '../../../test-support/programs.js';

const skillOf = async (settings) => skill(await tool({ name: 't', ...settings }).describe());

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

    To avoid questions, give every value on the command line, and end the line with \`</dev/null\`. A question is then an error, and never a wait.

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

test('a skill advises --json only if a command takes that flag', async () => {
  const run = () => {};
  const valued = command({ options: { '--json <text>': '' }, run });
  expect(await skillOf({ commands: { valued } })).not.toMatch(/takes --json|add `--json`/);
  const hidden = command({ hidden: true, table: ['id'], run });
  expect(await skillOf({ commands: { hidden, go: command({ run }) } })).not.toContain('--json');
});

test('the skill of a tool with one command lists its args and options', async () => {
  const text = await skillOf({
    args: { '<file>': 'What to <b>.' },
    options: {
      '-w, --width <n>': { desc: 'The width.', type: 'integer', default: 80 },
      '--yes': '',
      '--follow': { forAgents: false },
      '--inner': { hidden: true },
    },
    run() {},
  });
  expect(text.split('\n').filter((line) => line.startsWith('- '))).toEqual([
    '- `FILE`: What to \\<b\\>.',
    '- `-w N, --width=N`: The width. Default: 80.',
    '- `--yes`',
  ]);
  expect(text).toContain('It takes --yes.');
  expect(text).toContain('Add `--yes` only if the user has agreed.');
});

test('a skill names --no-input if the tool has it', () => {
  expect(skill({ name: 't', options: [{ names: ['no-input'] }] })).toContain('add `--no-input`');
});

test('a description has no angle bracket', () => {
  const [, front] = skill({ name: 't', summary: 'Copy <file> -> host.' }).split('---');
  expect(parse(front).description).toMatch(/^Copy ‹file› -› host\. /);
});

const many = (count, make) => Array.from({ length: count }, (_, index) => make(`c${index}`, index));
const options = many(10, (name) => ({ names: [name] }));
const leaves = (count) =>
  many(count, (name, index) => ({ name, options, effect: index === 7 ? 'destructive' : 'read' }));

test.each([
  [leaves(10), /## t c7\n\nIt is destructive.*\n(.*\n)+- `--c9`/],
  [leaves(40), /## t c7\n\nIt is destructive.*\n\n```text\n.*\n```\n\n## t c8/],
  [leaves(100), /\n- `t c7`: It is destructive/],
  [
    many(20, (name) => ({ name, commands: leaves(30) })),
    /- `t c19`\n\n.*first: `t c0 c7`, .*`t c19 c7`/,
  ],
  [leaves(600), /`t c598`, `t c599`\.\n\nThese are destructive, so ask the user first: `t c7`\./],
])('a skill stays under 500 lines, and still says what is destructive (%#)', (commands, form) => {
  const text = skill({ name: 't', commands });
  expect(text.split('\n').length).toBeLessThan(500);
  expect(text).toMatch(form);
  expect(text).toContain('add `--help`');
});

describe('skillCommand()', () => {
  const FILE = '.agents/skills/my-tool/SKILL.md';
  const run = (cwd, line, desc = 'First.') => {
    const cli = tool({ name: 'My_Tool', desc, commands: { skill: skillCommand() } });
    return runCli(cli, line.split(' '), { cwd });
  };
  const textIn = (folder) => readFileSync(join(folder, FILE), 'utf8');

  test('prints the skill and installs nothing, unless it is asked to', async () => {
    const cwd = scratch();
    const { stdout } = await run(cwd, 'skill');
    expect(stdout).toMatch(/^---\nname: "my-tool"\n/);
    expect((await run(cwd, 'skill --dir x')).status).toBe(1);
    expect(readdirSync(cwd)).toEqual([]);
    expect((await run(cwd, 'skill --install')).stdout).toBe(`Wrote ${join(cwd, FILE)}.\n`);
    expect(textIn(cwd)).toBe(stdout);
    await run(cwd, 'skill --install --dir other');
    expect(textIn(join(cwd, 'other'))).toBe(stdout);
  });

  test.each(['\n', '\r\n'])('replaces what an earlier release wrote, with %j', async (ending) => {
    const text = '# Old\n\n<!-- cmdstack sha256:ccd2955cfc4a825d -->\n';
    const cwd = scratch({ [FILE]: text.replaceAll('\n', ending) });
    expect((await run(cwd, 'skill --install')).status).toBe(0);
    await run(cwd, 'skill --install', 'Second.');
    expect(textIn(cwd)).toContain('Second.');
  });

  test.each([
    ["someone else's", () => '# Mine\n'],
    ['an edited', (text) => text.replace('First', 'Last')],
    ['a longer', (text) => `${text}More.\n`],
  ])('replaces %s file only with --force', async (_, edit) => {
    const cwd = scratch();
    await run(cwd, 'skill --install');
    const edited = edit(textIn(cwd));
    writeFileSync(join(cwd, FILE), edited);
    expect(await run(cwd, 'skill --install')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/has been changed since\nTo replace it, add --force\.\n$/),
    });
    expect(textIn(cwd)).toBe(edited);
    await run(cwd, 'skill --install --force');
    expect(textIn(cwd)).toContain('First.');
  });

  test('follows a link out of the working folder only with --dir', async () => {
    const [cwd, outside] = [scratch(), scratch()];
    symlinkSync(outside, join(cwd, '.agents'));
    expect((await run(cwd, 'skill --install --force')).stderr).toContain(
      'out of the working folder',
    );
    expect(readdirSync(outside)).toEqual([]);
    await run(cwd, 'skill --install --dir .');
    expect(existsSync(join(outside, 'skills/my-tool/SKILL.md'))).toBe(true);
  });

  test('makes no file at the end of a link that leads to nothing', async () => {
    const cwd = scratch();
    mkdirSync(join(cwd, FILE, '..'), { recursive: true });
    symlinkSync(join(cwd, '.envrc'), join(cwd, FILE));
    expect((await run(cwd, 'skill --install')).stderr).toContain('add --force');
    expect(readdirSync(cwd)).toEqual(['.agents']);
  });

  test('names a file that it cannot write', async () => {
    const cwd = scratch();
    mkdirSync(join(cwd, FILE), { recursive: true });
    expect((await run(cwd, 'skill --install')).stderr).toBe(
      `My_Tool skill: error: cannot write ${join(cwd, FILE)}: it is not a regular file\n`,
    );
  });
});
