import { describe, expect, test } from 'vitest';
import { FORMS, LISTS } from './forms.js';

describe.each(FORMS)('with %s', (_, { command, group }) => {
  const LONG =
    'This sentence is long enough that a narrow terminal has to wrap it somewhere along the way.';
  const run = () => {};
  const cli = group({
    name: 'tool',
    desc: `Made by {{maker}}. ${LONG}`,
    vars: { maker: '$& {{name}}' },
    topics: { paths: 'How {{name}} reads paths.\n\n{{commands}}' },
    commands: {
      build: command({
        desc: LONG,
        help: 'Builds for {{maker}}.',
        options: [{ name: 'target', type: 'string', required: true, help: LONG }],
        args: [{ name: 'mode', choices: ['a', 'b'], help: 'How.' }],
        examples: [{ command: '{{name}} {{cmd}} a', desc: 'Build.' }],
        run,
      }),
      own: command({ help: 'Before.\n{{usage}}\nAfter.', synopses: ['{{name}} own THING'], run }),
      remote: group({
        desc: 'Remotes.',
        aliases: ['r'],
        commands: { add: command({ desc: 'Add.', run }), rm: command({ desc: 'Remove.', run }) },
      }),
      secret: group({ hidden: true, commands: {} }),
    },
  });

  async function help(line, terminal, env = {}, tool = cli) {
    let text = '';
    const stream = { ...terminal, write: (chunk) => (text += chunk) };
    await tool.run(line.split(' '), { stdout: stream, stderr: stream, env });
    return text;
  }

  test("a command's page is derived from its definition", async () => {
    expect(
      await help('build --help'),
    ).toBe(`This sentence is long enough that a narrow terminal has to wrap it somewhere
along the way.

Builds for $& {{name}}.

Usage: tool build [OPTIONS] --target ARG MODE

Args:
  MODE               How. [choices: a, b]

Options:
      --target ARG   This sentence is long enough that a narrow terminal has to
                     wrap it somewhere along the way. [required]
  -h, --help         Show this help.

Examples:
  # Build.
  tool build a
`);
  });

  test('a text that places the usage is the whole page', async () => {
    expect(await help('help own')).toBe('Before.\nUsage: tool own THING\nAfter.\n');
  });

  test.each(['--help', 'help build'])('%s wraps to the terminal', async (line) => {
    const text = await help(line, { columns: 48 });
    expect(Math.max(...text.split('\n').map((each) => each.length))).toBeLessThanOrEqual(48);
    expect(text.replace(/\s+/g, ' ')).toContain(LONG);
  });

  test.each([
    [true, {}, true],
    [false, {}, false],
    [true, { NO_COLOR: '1' }, false],
    [true, { NO_COLOR: '' }, true],
    [true, { TERM: 'dumb' }, false],
    [true, { FORCE_COLOR: '0' }, false],
    [true, { FORCE_COLOR: 'no' }, false],
    [true, { NODE_DISABLE_COLORS: '1' }, false],
    [false, { FORCE_COLOR: '1' }, true],
  ])('on a terminal: %s, with %j, help has colour: %s', async (isTTY, env, hasColour) => {
    const text = await help('--help', { isTTY }, env);
    expect(text.includes('\x1b[1mUsage:\x1b[22m')).toBe(hasColour);
    expect(
      text
        .split('\x1b')
        .join('')
        .replace(/\[\d+m/g, ''),
    ).toBe(await help('--help'));
  });

  test('topics are listed and shown', async () => {
    expect(await help('--help')).toContain('Help topics:\n  paths        How tool reads paths.');
    expect(await help('help paths')).toMatch(
      /^How tool reads paths.\n\nCommands:\n[\s\S]*remote \(r\) +Remotes.\n +help .*\n$/,
    );
  });

  test('help takes several commands, nested ones too', async () => {
    const pages = await Promise.all(
      ['remote add -h', 'remote rm -h', 'own -h'].map((line) => help(line)),
    );
    expect(await help('help r add rm own')).toBe(pages.join('\n'));
    expect(await help('help remote ad')).toBe(
      'tool remote: error: unknown command: "ad"\nDid you mean this?\n    add\nTry "tool remote --help".\n',
    );
  });

  test('help --all gives one usage text for every listed command', async () => {
    const text = await help('help --all');
    expect(text).toContain('    tool remote rm [OPTIONS]\n        Remove.\n');
    expect(text).not.toContain('secret');
  });

  test('a page has one column, and facts apart from the prose', async () => {
    const options = [
      { names: ['verbose', 'v'], type: 'bool', global: true, help: 'Tell more, on stderr.' },
      {
        name: 'color',
        type: 'string',
        global: true,
        preset: 'always',
        helpArg: 'WHEN',
        choices: ['auto', 'always', 'never'],
        help: 'When to use colour.',
      },
    ];
    const crush = command({
      desc: 'Crush your enemies.',
      options: [
        {
          names: ['weapon', 'w'],
          type: 'string',
          default: 'sword',
          env: 'CONAN_WEAPON',
          helpArg: 'WEAPON',
          help: 'Weapon with which to smite.',
        },
      ],
      args: [{ name: 'enemies', variadic: true, help: 'Whom to smite.' }],
      run,
    });
    const conan = group({ name: 'conan', options, commands: { crush } });
    expect(await help('crush -h', { columns: 100 }, {}, conan)).toBe(`Crush your enemies.

Usage: conan crush [OPTIONS] [ENEMIES...]

Args:
  ENEMIES...            Whom to smite.

Options:
  -w, --weapon WEAPON   Weapon with which to smite. [default: sword] [env: CONAN_WEAPON]
  -h, --help            Show this help.

Global options:
  -v, --verbose         Tell more, on stderr.
      --color[=WHEN]    When to use colour. [choices: auto, always, never]
`);
  });

  function pageWith(fields, helpOpts) {
    const options = [{ name: 'x', type: 'string', ...fields }];
    return help('-h', { columns: 40 }, {}, group({ name: 'tool', options, helpOpts, run }));
  }

  test("a list in an option's help keeps its items apart, and Japanese wraps", async () => {
    expect(
      await pageWith({
        help: 'Modes:\n- fast, which takes a few more words\n- safe',
        default: 'a',
      }),
    ).toContain(`
  -x ARG       Modes:
               - fast, which takes a few
                 more words
               - safe
               [default: a]
`);
    expect(await pageWith({ help: `${'日本語の説明'.repeat(3)}。` })).toContain(
      '日本語の説明日本語の説明\n               日本語の説明。\n',
    );
  });

  test('helpOpts still set the layout', async () => {
    const helpOpts = { indent: 1, helpCol: 14, includeDefault: false, helpWrap: false };
    expect(await pageWith({ help: 'a\nb', default: 'c' }, helpOpts)).toContain(
      '\n -x ARG       a\n              b\n -h',
    );
  });

  test('an error has colour on a terminal', async () => {
    expect(await help('build', { isTTY: true })).toContain('\x1b[31merror:\x1b[39m');
  });

  test("a classic tool's help is neither wrapped nor coloured", async () => {
    const classic = LISTS.group({ name: 'old', desc: LONG });
    expect(await help('--help', { isTTY: true, columns: 40 }, { FORCE_COLOR: '1' }, classic)).toBe(
      await help('--help', {}, {}, classic),
    );
  });
});
