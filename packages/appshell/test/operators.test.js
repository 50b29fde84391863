import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { Cmdln, command } from '@cmdstack/cmdln';
import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { exec, scratch } from '../../../test-support/programs.js';
import { outcome, pipedShell, runPiped } from './piped.js';

const START = process.cwd();
afterEach(() => process.chdir(START));

function run(input, settings) {
  process.chdir(scratch({ given: 'text' }));
  const mixed = command({
    run({ stdout }) {
      stdout.write('a');
      console.log('b');
      process.stdout.write('c');
    },
  });
  const cat = command({ run: async ({ stdin, stdout }) => void stdout.write(await text(stdin)) });
  const tool = new Cmdln({
    name: 'tool',
    commands: { mixed, cat, fail: command({ run: () => 3 }) },
  });
  const env = { HOME: '/my home', PATH: process.env.PATH };
  return outcome(pipedShell(input, { operators: true, env, ...settings }).mount(tool));
}

test.each([
  ['mixed > f; echo x>>f; cat < f', 'ab\nc["x"]\n', 0],
  ['cat <given | tr a-z A-Z | rev', 'TXET', 0],
  ["!echo $((1 + 1)) # it's sh's; echo no", '2\n', 0],
  ['fail && echo 1 && echo 2; echo 3 && echo 4', '["3"]\n["4"]\n', 3],
  ['echo a | exit 4', '', 4],
  ['fail | cat', '', 3],
  ["echo a#b hi! a&b # it's gone", '["a#b","hi!","a&b"]\n', 0],
  ['echo ~ ~/a "~" ~b a/~', '["/my home","/my home/a","~","~b","a/~"]\n', 0],
  [String.raw`echo ">" \; '|' a"&&"b \#`, '[">",";","|","a&&b","#"]\n', 0],
  ['alias x echo ">" f\nx ";" y', '[">","f",";","y"]\n', 0],
  ['echo "a\n;b"; echo c', '["a\\n;b"]\n["c"]\n', 0],
])('%j', async (input, stdout, status) => {
  expect(await run(input)).toEqual({ status, stdout, stderr: '' });
});

test.each([
  ['echo a >', '">" needs a file after it'],
  ['echo a |', '"|" needs a program after it'],
  ['echo a; && echo', '"&&" needs a command before it'],
  ['echo a &&', '"&&" needs a command after it'],
  ['echo a || echo b', '"||" is not an operator here'],
  ['echo a 2>f', '"2>" is not an operator here'],
  ['echo a > no/f', 'cannot write "no/f": no such file or directory'],
  ['echo a > /dev/full', 'cannot write "/dev/full": no space left on device'],
  ['mixed > /dev/full', 'cannot write "/dev/full": no space left on device'],
  ['cat < nothing', 'cannot read "nothing": no such file or directory'],
  ['echo a > given | cat', 'both a file and a pipe'],
])('%j is an error, and runs nothing', async (input, message) => {
  expect(await run(input)).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect(readFileSync('given', 'utf8')).toBe('text');
});

test('lists of commands, and their comments, are read as bash reads them', async () => {
  const word = fc.constantFrom('a', "';'", '"&&"', 'b#c', '\\#', '\\;', "'>'");
  const one = fc.oneof(
    fc.constant('fail'),
    fc.array(word, { maxLength: 2 }).map((words) => `echo ${words.join(' ')}`),
  );
  const joiner = fc.constantFrom(';', ' ; ', '&&', ' && ', ' # x; echo no\n');
  const input = `${fc.sample(fc.tuple(one, joiner), 400).flat().join('')}echo`;
  const functions = `fail() { return 3; }; echo() { local IFS=,; printf '[%s]\\n' "$*"; }`;
  expect((await run(input, { dialect: 'posix' })).stdout.replaceAll('"', '')).toBe(
    exec('bash', [], { input: `${functions}\n${input}` }).stdout,
  );
});

test("with 'interactive', a stored line keeps its meaning, and gets a warning", async () => {
  const { status, stdout, stderr } = await run('echo ok ">"\necho Bob # not Linda > f', {
    operators: 'interactive',
  });
  expect([status, stdout, existsSync('f')]).toEqual([
    0,
    '["ok",">"]\n["Bob","#","not","Linda",">","f"]\n',
    false,
  ]);
  expect(stderr).toMatch(/^stdin:2: warning: "#" is text here.*\n$/);
});

test.each([
  ['echo “Thulsa Doom”', /^stdin:1: warning: “ \(U\+201C\) does not quote/],
  ['echo a\u00a0b', /^stdin:1: warning: a no-break space \(U\+00A0\)/],
  ['echo\u00a0b', /\nstdin:1: error: unknown command: "echo\\u00a0b"/],
  ['echo O’Brien "“quoted”\u00a0"', /^$/],
])('pasted text %j is pointed out', async (input, stderr) => {
  expect((await runPiped(input)).stderr).toMatch(stderr);
});

test('a comment may hold any bytes, and exit takes a status', async () => {
  const input = Buffer.from('# caf\xe9\necho a # caf\xe9\nexit 3\necho never', 'latin1');
  expect(await run(input)).toEqual({ status: 3, stdout: '["a"]\n', stderr: '' });
  expect((await run('quit 256')).status).toBe(1);
});

test('a script of the first release means the same', async () => {
  const script = join(import.meta.dirname, 'fixtures/script-1.txt');
  const { status, stdout } = await outcome(pipedShell('', { operators: 'interactive' }), {
    script,
  });
  expect([status, stdout]).toEqual([
    0,
    '["a b","c;","d"]\n["#","e",">","~"]\n["two\\nlines","fg"]\n',
  ]);
});
