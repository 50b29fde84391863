// Which command a first word selects, and the names of settings.
import { Readable } from 'node:stream';
import { runLoop, Shell } from '@cmdstack/appshell';
import { command, tool } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { typedShell } from './keyboard.js';
import { collector, outcome, pipedShell, runPiped } from './piped.js';

const says = (text, more) => command({ run: ({ stdout }) => void stdout.write(text), ...more });
const redis = (settings) =>
  tool({ name: 'db', commands: { flushall: says('flushed'), stop: says('stopped') }, ...settings });

test('with abbreviate: false, only a whole name selects a command or an alias', async () => {
  const { stdout, stderr } = await runPiped('alias greet echo\necho a\nech b\ngree', {
    abbreviate: false,
  });
  expect(stdout).toBe('["a"]\n');
  expect(stderr.match(/unknown command: "\w+"/g)).toHaveLength(2);
});

test.each([
  [{}, {}, 'flushed'],
  [{}, { abbreviate: false }, ''],
  [{ abbreviate: false }, {}, ''],
  [{ abbreviate: false }, { abbreviate: true }, ''],
])('in a shell with %j, "f" for a tool with %j prints %j', async (ours, tools, stdout) => {
  const result = await outcome(pipedShell('f', ours).mount(redis(tools)));
  expect(result).toMatchObject({ stdout, status: stdout ? 0 : 1 });
});

test("a tool with abbreviate: false leaves the shell's own commands short, unless the word could be its own", async () => {
  const shell = pipedShell('ec a\ns\nflushall').mount(redis({ abbreviate: false }));
  expect(await outcome(shell)).toMatchObject({
    stdout: '["a"]\nflushed',
    stderr: expect.stringMatching(/^stdin:2: db: error: unknown command: "s"/),
  });
});

test('with ignoreCase, a name matches in any case, and an exact one wins', async () => {
  const input = 'ECHO A\nEc b\nalias Hi echo c\nhI\nFLUSHALL\nget\nGet\nGET\nEXIT\necho never';
  const shell = pipedShell(input, { ignoreCase: true }).mount(redis());
  for (const name of ['get', 'Get']) shell.addCommand({ name, action: () => shell.write(name) });
  expect(await outcome(shell)).toMatchObject({
    stdout: '["A"]\n["b"]\n["c"]\nflushedgetGet',
    stderr: 'stdin:8: error: ambiguous command: "GET" could be get, Get\n',
  });
  expect((await runPiped('ECHO a')).stdout).toBe('');
});

test('an old name works with its warning, and is not listed, abbreviated or offered', async () => {
  const cli = tool({
    name: 'mail',
    commands: { post: says('posted\n', { deprecatedAliases: ['send'] }) },
  });
  const { stdout, stderr } = await outcome(pipedShell('send\nsen\nhelp').mount(cli));
  expect(stdout.match(/posted|send/g)).toEqual(['posted']);
  expect(stderr).toMatch(/^stdin:1: .*warning: .*"send".*post.*\nstdin:2: .*unknown command/);

  const { shell, converse } = typedShell();
  shell
    .mount(cli)
    .addCommand({ name: 'sort', action() {} })
    .run();
  await converse('s\t', '> sort ');
});

function warningsOf(settings, Class = Shell) {
  const stderr = collector();
  new Class({ stderr, ...settings });
  return stderr.text;
}

test('a setting that is nearly one of ours gets a warning', () => {
  expect(warningsOf({ histroyFile: 'a', colour: true, rcFile: 'b', prompt: '' })).toBe(
    'warning: unknown setting "histroyFile"; did you mean "historyFile"?\n',
  );
  expect(warningsOf({ history: 'a' })).toContain('"historyFile" or "historySize"?');
  expect(warningsOf({ language: { evaluate() {}, isCompleet() {}, db: {} } })).toBe(
    'warning: unknown setting "isCompleet"; did you mean "isComplete"?\n',
  );
});

test('a subclass may have settings of its own', () => {
  class Own extends Shell {}
  expect(warningsOf({ history: [], prompt: '', prompt2: '', prompt3: '', db: 1 }, Own)).toBe('');
  expect(warningsOf({ historyfile: 'a', stopOnErrors: true }, Own).match(/warning/g)).toHaveLength(
    2,
  );
});

test("runLoop's own settings count too", async () => {
  const io = { stdin: Readable.from([]), stdout: collector(), stderr: collector() };
  await runLoop(redis(), [], { ...io, loop: 'always', batch: true, rcfile: 'a' });
  expect(io.stderr.text).toBe('warning: unknown setting "rcfile"; did you mean "rcFile"?\n');
});
