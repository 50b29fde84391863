import {
  chownSync,
  existsSync,
  lstatSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
} from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Cmdln, command, lazy } from '@cmdstack/cmdln';
import { expect, test } from 'vitest';
import { exec, scratch, start } from '../../../test-support/programs.js';
import { outcome, pipedShell } from './piped.js';

const SHELL = fileURLToPath(new URL('fixtures/shell.js', import.meta.url));
const fileWith = (content) =>
  join(scratch(content === undefined ? {} : { history: content }), 'history');
const session = (historyFile, input, settings) =>
  outcome(pipedShell(input, { historyFile, prompt: '', prompt2: '', ...settings }), {
    batch: false,
  });

// Files in this form are in users' homes. Every release must read it.
const STORED = 'echo plain \\n\n"echo \\"two\\nlines\\""\n"\\"echo\\" é"\n';
const LISTED = '    1  echo plain \\n\n    2  echo "two\n       lines"\n    3  "echo" é\n';

test('it is saved in the documented form, for its owner only, without blank or indented lines', async () => {
  const file = join(scratch(), 'new/folder/history');
  await session(file, 'echo plain \\n\n\n echo secret\necho "two\nlines"\n"echo" é');
  expect(readFileSync(file, 'utf8')).toBe(STORED);
  expect(statSync(file).mode & 0o777).toBe(0o600);
});

test.each([
  ['as we wrote it', STORED],
  ['with CRLF, a mark and no last newline', `\ufeff${STORED.trimEnd().replaceAll('\n', '\r\n')}`],
  ['in UTF-16', Buffer.from(`\ufeff${STORED}`, 'utf16le')],
  ['with lines of a later version', ` version 2\n${STORED}`],
])('a file %s is read whole, before and after more is added', async (_, content) => {
  const file = fileWith(content);
  expect((await session(file, ' history')).stdout).toBe(LISTED);
  await session(file, 'echo more');
  expect((await session(file, ' history')).stdout).toBe(`${LISTED}    4  echo more\n`);
  expect(statSync(file).mode & 0o777).toBe(0o600);
});

test('a command is saved before it runs, and a batch saves nothing', async () => {
  const historyFile = fileWith();
  await outcome(pipedShell('echo batch', { historyFile }));
  expect(existsSync(historyFile)).toBe(false);
  const shell = pipedShell('peek', { historyFile, prompt: '' }).addCommand({
    name: 'peek',
    action: () => shell.write(readFileSync(historyFile)),
  });
  expect((await outcome(shell, { batch: false })).stdout).toBe('peek\n');
});

test('the oldest go, through a link, past a stale lock, and odd bytes stay', async () => {
  const folder = scratch({ real: Buffer.from('a\nb\ncaf\xe9\n', 'latin1'), 'real.lock': '' });
  utimesSync(join(folder, 'real.lock'), 0, 0);
  symlinkSync('real', join(folder, 'link'));
  const { stderr } = await session(join(folder, 'link'), 'echo 1\necho 2', { historySize: 3 });
  expect(stderr).toMatch(/^warning: lines of .* not valid UTF-8 are skipped: 1\n$/);
  expect(readFileSync(join(folder, 'real'), 'latin1')).toBe('caf\xe9\necho 1\necho 2\n');
  expect(lstatSync(join(folder, 'link')).isSymbolicLink()).toBe(true);
});

test('a file that cannot be written warns once', async () => {
  const { status, stdout, stderr } = await session(
    join(fileWith('a file'), 'below'),
    'echo 1\necho 2\nhistory 1',
  );
  expect([status, stdout]).toEqual([0, '["1"]\n["2"]\n    3  history 1\n']);
  expect(stderr).toMatch(/^warning: cannot keep history in ".*below": .*\n$/);
});

test('a huge file is read and cut under a small heap', async () => {
  const HISTORY = fileWith('echo an old entry\n'.repeat(3_000_000));
  const { child, ended } = start(process.execPath, ['--max-old-space-size=64', SHELL], {
    env: { HISTORY, SIZE: '2' },
  });
  child.stdin.end('history');
  expect((await ended).stdout).toBe('>     1  echo an old entry\n    2  history\n> ');
  expect(readFileSync(HISTORY, 'utf8')).toBe('echo an old entry\nhistory\n');
});

test('two shells that add to one file, and cut it, lose nothing', async () => {
  const HISTORY = fileWith('old\n'.repeat(600));
  const lines = (name) => Array.from({ length: 300 }, (_, index) => `echo ${name}${index}`);
  await Promise.all(
    ['a', 'b'].map((name) => {
      const { child, ended } = start(process.execPath, [SHELL], { env: { HISTORY, SIZE: '600' } });
      child.stdin.end(lines(name).join('\n'));
      return ended;
    }),
  );
  expect(readFileSync(HISTORY, 'utf8').trimEnd().split('\n').sort()).toEqual(
    [...lines('a'), ...lines('b')].sort(),
  );
});

test('history TEXT filters, and history -c clears the file too', async () => {
  const file = fileWith(STORED);
  expect((await session(file, ' history pl')).stdout).toBe('    1  echo plain \\n\n');
  expect((await session(file, 'history -c\n history')).stdout).toBe('');
  expect(readFileSync(file, 'utf8')).toBe('');
});

test('a line longer than a command may be is skipped, under a small heap', async () => {
  const HISTORY = fileWith(`before\n${'x'.repeat(100_000_000)}\nafter\n`);
  const { child, ended } = start(process.execPath, ['--max-old-space-size=64', SHELL], {
    env: { HISTORY },
  });
  child.stdin.end(' history');
  expect((await ended).stdout).toBe('>     1  before\n    2  after\n> ');
});

test('a write that is cut short leaves no half entry', () => {
  const HISTORY = fileWith(`${'x'.repeat(500)}\n`);
  // The limit is in blocks of 512 bytes.
  const { stderr } = exec('sh', ['-c', 'ulimit -f 1; exec "$0" "$1"', process.execPath, SHELL], {
    env: { HISTORY },
    input: `echo ${'y'.repeat(100)}`,
  });
  expect([stderr, readFileSync(HISTORY, 'utf8').length]).toEqual([
    expect.stringContaining('EFBIG'),
    501,
  ]);
});

test('a file that is cut keeps its owner', async () => {
  const file = fileWith('a\nb\nc\n');
  if (process.getuid() === 0) chownSync(file, 65534, 65534);
  const { uid, ino } = statSync(file);
  await session(file, 'echo', { historySize: 2 });
  expect([statSync(file).uid, statSync(file).ino === ino]).toEqual([uid, false]);
});

test('a line that gives a secret is not saved, however it gives it', async () => {
  const historyFile = fileWith();
  const login = command({
    options: [{ names: ['token', 't'], type: 'string', secret: true }],
    args: [
      { name: 'user', optional: true },
      { name: 'password', optional: true, secret: true },
    ],
    run() {},
  });
  const tool = new Cmdln({ commands: { login: lazy({}, async () => ({ default: login })) } });
  const kept = ['login ann', 'echo -t'];
  const lines = [
    ...['login --token S', 'log -tS', 'login --tokn=S', 'logn --token S', 'login ann S'],
    ...['echo; login -t S', 'alias in login -t', 'in S', 'alias me login ann S', 'login -t S >'],
  ];
  const shell = pipedShell([...lines, ...kept].join('\n'), { historyFile, operators: true });
  await outcome(shell.mount(tool), { batch: false });
  expect(readFileSync(historyFile, 'utf8')).toBe(`${kept.join('\n')}\n`);
});
