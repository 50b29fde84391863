// The formatter, with its exit statuses held to those of the real prettier.
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  atHome,
  exec,
  has,
  nodes,
  scratch,
  start,
  terminalNodes,
  until,
} from '../../test-support/programs.js';
import { openTerminal } from '../../test-support/terminal.js';

const TIDY = join(import.meta.dirname, '../tidy.js');
const PRETTIER = join(import.meta.dirname, '../node_modules/prettier/bin/prettier.cjs');
const CLEAN = 'one two three\n';
const MESSY = 'one two three \n\n\n';

/** A folder of files, and the ways to run a script in it. */
function project(files, { node = process.execPath, script = TIDY } = {}) {
  const cwd = scratch(files);
  const settings = { cwd, env: atHome(cwd) };
  const words = (line) => [script, ...line.split(' ')];
  return {
    settings,
    path: (name) => join(cwd, name),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
    run: (line, input) => exec(node, words(line), { ...settings, input }),
    start(line) {
      const running = start(node, words(line), settings);
      onTestFinished(() => running.child.kill('SIGKILL'));
      return running;
    },
  };
}

describe('beside prettier', () => {
  // Both take these files, and agree on what they should hold.
  const FILES = {
    'clean.md': CLEAN,
    'messy.md': MESSY,
    'broken/clean.md': CLEAN,
    'broken/.tidyrc.json': '{',
    'broken/.prettierrc.json': '{',
  };
  const both = (line, input) =>
    [TIDY, PRETTIER].map((script) => {
      const { run, read } = project(FILES, { script });
      return { ...run(line, input), messy: read('messy.md') };
    });

  test.each([
    ['a clean file', '--check clean.md', 0, MESSY],
    ['an unformatted file', '--check clean.md messy.md', 1, MESSY],
    ['a missing file', '--check missing.md', 2, MESSY],
    ['a missing file outweighs an unformatted one', '--check missing.md messy.md', 2, MESSY],
    ['a broken config', '--check messy.md broken/clean.md', 2, MESSY],
    ['--write', '--write clean.md messy.md', 0, CLEAN],
    ['--write with --check', '--write --check messy.md', 0, CLEAN],
    ['--write goes on after a missing file', '--write missing.md messy.md', 2, CLEAN],
    ['clean stdin', '--check --stdin-filepath new.md', 0, MESSY, CLEAN],
    ['unformatted stdin', '--check --stdin-filepath new.md', 1, MESSY, MESSY],
    ['stdin with a broken config', '--stdin-filepath broken/new.md', 2, MESSY, CLEAN],
  ])('%s', (_, line, status, messy, input = '') => {
    expect(both(line, input)).toMatchObject([
      { status, messy },
      { status, messy },
    ]);
  });

  test.each(['messy.md', '--stdin-filepath new.md', '--write --stdin-filepath messy.md'])(
    '%s prints the text, and changes no file',
    (line) => {
      const expected = { status: 0, stdout: CLEAN, stderr: '', messy: MESSY };
      expect(both(line, MESSY)).toEqual([expected, expected]);
    },
  );

  test('an unknown option is an error, where prettier only warns', () => {
    expect(both('--check clean.md --nope')).toMatchObject([
      { status: 2, stderr: expect.stringContaining('unknown option: "--nope"') },
      { status: 0, stderr: expect.stringMatching(/unknown option .*--nope/) },
    ]);
  });
});

describe.each(nodes())('on Node %s', (_, node) => {
  test('the rules mend a text in one pass', () => {
    const { run } = project({}, { node });
    const line = '--rules {"tab":3,"width":7}';
    const { stdout } = run(line, '\ta \r\n\none two three unbreakable é\t');
    expect(stdout).toBe('   a\n\none two\nthree\nunbreakable\né\n');
    expect(run(`--check ${line}`, stdout).status).toBe(0);
    expect(run('--check', '').status).toBe(0);
  });

  test('a folder is walked, and a file that is not UTF-8 is left alone', () => {
    const latin1 = Buffer.from('é ', 'latin1');
    const files = { 'a.txt': latin1, 'b/c.txt': MESSY, 'd.js': MESSY, 'node_modules/e.txt': MESSY };
    const { run, path } = project(files, { node });
    expect(run('--write .')).toEqual({
      status: 2,
      stdout: 'b/c.txt\n',
      stderr: 'tidy: error: a.txt: it is not UTF-8\n',
    });
    expect(readFileSync(path('a.txt'))).toEqual(latin1);
  });

  test('each file gets the nearest config, and a word beats them all', () => {
    const files = {
      '.tidyrc.json': '{ "rules": { "width": 7 } }',
      'a.txt': CLEAN,
      'pkg/.tidyrc.json': '{ "rules": { "width": 3 } }',
      'pkg/deep/b.txt': CLEAN,
    };
    const { run } = project(files, { node });
    expect(run('.').stdout).toBe('one two\nthree\none\ntwo\nthree\n');
    expect(run('--stdin-filepath pkg/new.txt', CLEAN).stdout).toBe('one\ntwo\nthree\n');
    expect(run('. --rules {"width":20}').stdout).toBe(CLEAN + CLEAN);
  });

  test.each(['{ "rules": { "width": 0 } }', '{ "rules": { "wide": 9 } }', '{ "write": true }'])(
    'the config %s is refused, by its path',
    (config) => {
      const { run, read } = project({ 'pkg/.tidyrc.json': config, 'pkg/a.txt': MESSY }, { node });
      expect(run('pkg')).toEqual({
        status: 2,
        stdout: '',
        stderr: expect.stringContaining('pkg/.tidyrc.json: '),
      });
      expect(read('pkg/a.txt')).toBe(MESSY);
    },
  );

  test('--color decides for the list and for errors', () => {
    const { run, settings } = project({ 'a.txt': MESSY }, { node });
    expect(run('--check a.txt').stdout).toBe('a.txt\n');
    expect(run('--check a.txt --color always').stdout).toBe('\x1b[33ma.txt\x1b[39m\n');
    settings.env.FORCE_COLOR = '1';
    for (const line of ['missing.txt', '--nope']) {
      expect(run(line).stderr).toContain('\x1b[31m');
      expect(run(`${line} --color never`).stderr).toMatch(/^tidy: error: /);
    }
  });

  test.each(['--check .', '--write .', '.', '--watch --check .'])(
    '%s ends with 141 if its reader has left',
    async (line) => {
      const { child, ended } = project({ 'a.txt': MESSY, 'b.txt': MESSY }, { node }).start(line);
      child.stdout.destroy();
      const { status, stderr } = await ended;
      expect(status).toBe(141);
      expect(stderr).not.toContain('error');
    },
  );

  test('--watch follows a file and its config, and outlives a broken config', async () => {
    const { start, path, read } = project({ 'pkg/a.txt': MESSY }, { node });
    const { child, ended } = start('--watch --write pkg');
    let errors = '';
    child.stderr.on('data', (text) => {
      errors += text;
    });
    const explain = () => JSON.stringify({ errors, text: read('pkg/a.txt') });
    const holds = (text) => until(() => read('pkg/a.txt') === text, explain);
    // Like an editor, this replaces the file, so that no round sees a part of it.
    const save = (name, text) => {
      writeFileSync(path('draft'), text);
      renameSync(path('draft'), path(name));
    };

    await holds(CLEAN);
    save('pkg/a.txt', 'four five\t');
    await holds('four five\n');
    save('pkg/.tidyrc.json', '{');
    await until(() => errors.includes('tidy: error: pkg/.tidyrc.json'), explain);
    save('pkg/.tidyrc.json', '{ "rules": { "width": 4 } }');
    await holds('four\nfive\n');
    child.kill('SIGINT');
    expect((await ended).signal).toBe('SIGINT');
  });

  test.each(['--watch', '--watch a.txt missing/b.txt'])('%s fails, and ends', (line) => {
    expect(project({ 'a.txt': CLEAN }, { node }).run(line).status).toBe(2);
  });
});

describe.runIf(has('tmux')).each(terminalNodes())('on a terminal, on Node %s', (_, node) => {
  test('--watch lists a file once it is not tidy, until Ctrl-C', async () => {
    const { settings, path } = project({ 'a.txt': CLEAN });
    const script = 'trap : INT; "$@" --check --watch .; echo "status $?"; read -r _';
    const terminal = openTerminal(['sh', '-c', script, 'sh', node, TIDY], settings);
    onTestFinished(terminal.close);
    await terminal.shows(/^Waiting for changes\.$/);
    writeFileSync(path('a.txt'), MESSY);
    await terminal.shows('a.txt\nWaiting for changes.');
    terminal.type('\x03');
    await terminal.shows(/status 130$/);
  });
});
