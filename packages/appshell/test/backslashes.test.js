import { shellCommand } from '@cmdstack/appshell/command';
import { runCli } from '@cmdstack/cmdln/testing';
import { command, tool } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { runPiped } from './piped.js';

const WARNING =
  'stdin:1: warning: a backslash inside quotes is dropped here; write \\\\ to keep one\n';
const say = command({ args: { '<text>': '' }, run: ({ args }) => console.log(args.text) });

function inShell(stdin, settings) {
  const shell = shellCommand({ historyFile: '/dev/null', rcFile: '/dev/null', ...settings });
  return runCli(tool({ commands: { say, shell } }), ['shell'], { stdin });
}

test.each([
  [String.raw`say 'C:\dir\new'`, 'C:dirnew', WARNING],
  [String.raw`say "it's C:\dir"`, "it's C:dir", WARNING],
  [String.raw`say 'C:\\dir'`, String.raw`C:\dir`, ''],
  [String.raw`say "a \"b\" \$c"`, 'a "b" $c', ''],
  [String.raw`say 'a'\ b`, 'a b', ''],
])("in a tool's shell, %s gives %s", async (line, text, stderr) => {
  expect(await inShell(line)).toEqual({ status: 0, stdout: `${text}\n`, stderr });
});

test("the posix dialect keeps it, and the text for the system's shell is not ours", async () => {
  const posix = await inShell(String.raw`say 'C:\dir'`, { dialect: 'posix' });
  expect(posix).toEqual({ status: 0, stdout: 'C:\\dir\n', stderr: '' });
  const piped = await inShell(String.raw`say a | tr -d '\n'`, { operators: true });
  expect(piped).toEqual({ status: 0, stdout: 'a', stderr: '' });
});

test('a plain Shell does not warn', async () => {
  expect(await runPiped(String.raw`echo 'a\b'`)).toEqual({
    status: 0,
    stdout: '["ab"]\n',
    stderr: '',
  });
});
