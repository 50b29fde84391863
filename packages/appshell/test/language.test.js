import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { runLoop, Shell } from '@cmdstack/appshell';
import { shellCommand } from '@cmdstack/appshell/command';
import { runCli } from '@cmdstack/cmdln/testing';
import { command, resource, tool } from '@cmdstack/cmdln/tool';
import { describe, expect, test } from 'vitest';
import { atHome, scratch } from '../../../test-support/programs.js';
import { typedShell } from './keyboard.js';
import { collector, outcome, pipedShell } from './piped.js';

function sql(more) {
  const seen = [];
  const language = {
    commandPrefix: '.',
    isComplete: (text) => text.endsWith(';'),
    evaluate(text) {
      seen.push(text);
      if (text.includes('bad')) throw new Error('no such thing');
    },
    ...more,
  };
  return { seen, language };
}

async function run(input, more, settings) {
  const { seen, language } = sql(more);
  return { seen, ...(await outcome(pipedShell(input, { language, ...settings }))) };
}

test('a statement arrives as it was typed', async () => {
  const lines = [`select 'a b', "c" > ~ | \\;`, "# it's;", '  “echo” a;', ' .echo;', 'hi;'];
  expect(await run(`.alias hi echo\n${lines.join('\n')}`, {}, { operators: true })).toEqual({
    seen: lines,
    status: 0,
    stdout: '',
    stderr: '',
  });
});

test.each([
  ['a function', (text) => text.endsWith(';')],
  ['an async one', async (text) => text.endsWith(';')],
])('lines are joined until %s says so, and the rest is evaluated', async (_, isComplete) => {
  expect(
    await run('a\r\n\r\n.echo no\r\nb;\n\n  \n.echo yes\nc\nd\n', { isComplete }),
  ).toMatchObject({
    seen: ['a\n\n.echo no\nb;', 'c\nd'],
    stdout: '["yes"]\n',
  });
});

test("with no prefix, only a command's whole name starts a command", async () => {
  const plain = { commandPrefix: undefined, isComplete: undefined };
  const input = ' echo "a b"\nec a\nECHO b\necho;\nalias hi echo\nhi c\nx = 1\nquit\nnever';
  expect(await run(input, plain)).toMatchObject({
    seen: ['ec a', 'ECHO b', 'echo;', 'x = 1'],
    stdout: '["a b"]\n["c"]\n',
  });
  expect((await run('ECHO b\nEC c', plain, { ignoreCase: true })).stdout).toBe('["b"]\n');
});

test('a prefix may be a character that the shell would read itself', async () => {
  const { stdout } = await run(
    '\\ec "a\nb"; \\echo c',
    { commandPrefix: '\\' },
    { operators: true },
  );
  expect(stdout).toBe('["a\\nb"]\n["c"]\n');
});

test('help and errors show the prefix, and a later name may have it', async () => {
  const input =
    '.alias e .echo\n.e a\n.alias\n.help .quit\n.ehco\n.h\n.source\n.help .nope\n.x\nno;';
  const { seen, stdout, stderr } = await run(input);
  expect(seen).toEqual([]);
  expect(stdout).toMatch(/^\["a"\]\n\.alias e {2}\.echo\n\.quit +- exit the application\n$/);
  expect(stderr.replace(/ {2,}-/, ' -')).toBe(`stdin:5: error: unknown command: ".ehco"
Did you mean this?
    .echo
stdin:6: error: ambiguous command: ".h" could be .help, .history
stdin:7: .source: error: improper usage
.source file - run the commands in a file
stdin:8: error: unknown command: ".nope"
`);
});

test("an error names the statement's first line, and the script goes on unless told", async () => {
  const input = 'a;\n\nb\nbad;\nc;';
  const stderr = 'stdin:3: error: no such thing\n';
  expect(await run(input)).toMatchObject({ seen: ['a;', 'b\nbad;', 'c;'], status: 1, stderr });
  expect((await run(input, {}, { stopOnError: true })).seen).toEqual(['a;', 'b\nbad;']);
});

test('a statement with bytes that are not text is skipped whole', async () => {
  expect(await run([Buffer.from('a\n\xff\n\xff;\nb;', 'latin1')])).toMatchObject({
    seen: ['b;'],
    stderr: expect.stringMatching(/^stdin:2: error: this line is not valid text/),
  });
});

test('a statement over maxCommandSize ends the script', async () => {
  expect(await run('éa\nbcd;\néa\nbcde;\nf;', {}, { maxCommandSize: 8 })).toMatchObject({
    seen: ['éa\nbcd;'],
    status: 1,
    stderr: 'stdin:3: error: the statement is larger than the limit of 8 bytes (maxCommandSize)\n',
  });
});

test('an abort drops the statement that is being read', async () => {
  const controller = new AbortController();
  const { seen, language } = sql({ isComplete: () => controller.abort() });
  const { status } = await outcome(pipedShell('a\nb', { language }), { signal: controller.signal });
  expect([status, seen]).toEqual([130, []]);
});

test('an abort that comes with the end of the input drops the half line', async () => {
  const controller = new AbortController();
  const { seen, language } = sql();
  const shell = pipedShell('a;\ndelete from t', { language });
  shell.stdin.on('end', () => setImmediate(() => controller.abort()));
  const { status } = await outcome(shell, { signal: controller.signal });
  expect([status, seen]).toEqual([130, ['a;']]);
});

test('a script ends where isComplete throws, so that no part of a statement runs', async () => {
  function isComplete(text) {
    if (text === "b '") throw new Error('open quote');
    return true;
  }
  expect(await run("a\nb '\nc", { isComplete })).toMatchObject({
    seen: ['a'],
    status: 1,
    stderr: 'stdin:2: error: open quote\n',
  });
});

test('a script of statements that block the thread can be aborted between them', async () => {
  const controller = new AbortController();
  let count = 0;
  function evaluate() {
    if (count++ === 0) setImmediate(() => controller.abort());
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  }
  const shell = pipedShell('a\nb\nc', { language: { evaluate } });
  expect([(await outcome(shell, { signal: controller.signal })).status, count]).toEqual([130, 1]);
});

test("evaluate gets an action's context, and can quit", async () => {
  const seen = [];
  const language = {
    async evaluate(text, { ask }) {
      seen.push([this === language, text, await ask('? ')]);
      throw new Shell.Quit(4);
    },
  };
  expect((await outcome(pipedShell('a\nyes\nb', { language }))).status).toBe(4);
  expect(seen).toEqual([[true, 'a', 'yes']]);
});

test("a wrong language is an error, but a subclass's own setting of that name is not", async () => {
  expect(() => new Shell({ language: { isComplete() {} } })).toThrow(
    '"language.evaluate" must be a function',
  );
  expect(() => new Shell({ language: { evaluate() {}, commandPrefix: 1 } })).toThrow(
    '"language.commandPrefix" must be a string',
  );
  for (const language of ['en', { code: 'en' }, null]) {
    const shell = pipedShell('ec a', { language, abbreviate: 0, ignoreCase: 'no' });
    expect(await outcome(shell)).toEqual({ status: 0, stdout: '["a"]\n', stderr: '' });
    expect(['language', 'abbreviate', 'ignoreCase'].filter((name) => name in shell)).toEqual([]);
  }
});

test("in shellCommand(), the tool's commands are the dot commands", async () => {
  const { seen, language } = sql();
  const tables = command({ desc: 'List.', run: ({ stdout }) => void stdout.write('people\n') });
  const cli = tool({ name: 'db', commands: { tables, shell: shellCommand({ language }) } });
  const io = { stdout: collector(), stderr: collector(), env: atHome(scratch()) };
  const stdin = Readable.from(['tables\n;\n.tab\n.tables --nope\n.help']);
  expect(await cli.run(['shell'], { ...io, stdin })).toBe(1);
  expect(seen).toEqual(['tables\n;']);
  expect(io.stdout.text).toMatch(/^people\n.*\n {2}\.tables +List\.\n.*\n {2}\.quit /s);
  expect(io.stderr.text).toMatch(/^stdin:4: db tables: error.*Try ".help tables".\n$/s);
});

test("a statement can run a tool's command, with the shell's options and resources", async () => {
  let opened = 0;
  const db = resource({
    options: { '--db <name>': '' },
    lifetime: 'session',
    open: ({ opts }) => `${opts.db}${++opened}`,
  });
  const query = command({
    args: { '<sql>': '' },
    deps: { db },
    run: ({ args, deps }) => (args.sql === 'bad' ? 3 : console.log(deps.db, args.sql)),
  });
  const language = { commandPrefix: '.', evaluate: (text, { run }) => run(['query', '--', text]) };
  const cli = tool({ resources: [db], commands: { query, shell: shellCommand({ language }) } });
  const input = { stdin: `-- 'a'\n.query b\nbad\nc`, env: atHome(scratch()) };
  expect(await runCli(cli, ['--db', 'x', 'shell'], input)).toMatchObject({
    status: 3,
    stdout: `x1 -- 'a'\nx1 b\nx1 c\n`,
    stderr: '',
  });
});

test.each([
  [{}, 'a;\nb;', 141],
  [{}, 'a;\n# b;', 141],
  [{}, 'a;\n  \n', 0],
  [{ closedPipeExitStatus: 3 }, 'a;\nb;', 3],
  [{ closedPipeExitStatus: 0 }, 'a;\nb;', 141],
])(
  'if the reader leaves a tool with %j, the script %j gives %d',
  async (settings, input, status) => {
    const closed = Object.assign(new Error('closed'), { code: 'EPIPE' });
    const stdout = new Writable({ write: (_chunk, _encoding, done) => done(closed) });
    const language = { commandPrefix: '.', evaluate: () => stdout.write('row') };
    const cli = tool({ ...settings, commands: { a: command({ run() {} }) } });
    expect(await runLoop(cli, [], { stdin: Readable.from([input]), stdout, language })).toBe(
      status,
    );
  },
);

describe('the history', () => {
  async function session(historyFile, input) {
    const shell = pipedShell(input, { ...sql(), historyFile, prompt: '', prompt2: '' });
    shell.addCommand({ name: 'auth', secret: true, action() {} });
    return outcome(shell, { batch: false });
  }

  test('has a statement as one entry of format 1, which earlier releases read too', async () => {
    const file = join(scratch(), 'history');
    await session(file, 'select\n  "a";\n.echo b\n"c";');
    await run('in a batch;', {}, { historyFile: file });
    expect(readFileSync(file, 'utf8')).toBe('"select\\n  \\"a\\";"\n.echo b\n"\\"c\\";"\n');
    const { stdout } = await outcome(pipedShell('history', { historyFile: file }));
    expect(stdout).toBe('    1  select\n         "a";\n    2  .echo b\n    3  "c";\n');
  });

  test.each([
    ['.auth hunter2', false],
    ['.au hunter2', false],
    ['.alias in .auth hunter2', false],
    ['.auht hunter2', true],
    ['.a hunter2', true],
    ['.# auth hunter2', true],
    ['AUTH hunter2;', true],
  ])('does not save %j', async (line, isRecalled) => {
    const file = join(scratch(), 'history');
    const { stdout } = await session(file, `echo a;\n${line}\n.history`);
    expect(readFileSync(file, 'utf8')).toBe('echo a;\n.history\n');
    expect(stdout.includes('hunter2')).toBe(isRecalled);
  });
});

describe('at a terminal', () => {
  const NAMES = ['people', 'pets', 'user:1', 'Zoo', 'my table', 'tab\x1b[2J'];

  async function open(more, settings) {
    const asked = [];
    const { seen, language } = sql({
      complete: async (text) => asked.push(text) && NAMES,
      ...more,
    });
    const typed = typedShell({ language, ...settings });
    typed.shell.addCommand({ name: 'peek', complete: ['inside'], action() {} });
    const ended = typed.shell.run();
    await typed.converse('', '> ');
    return { ...typed, seen, asked, ended };
  }

  test('Ctrl-C drops a statement, Up recalls a whole one, and Ctrl-D runs no part of one', async () => {
    const { converse, seen, ended } = await open();
    await converse('a\rb;\r', 'b;\n> ', 'c\r', '>> ', '\x03', '^C\n> ');
    await converse('\x1b[A\r', 'b;\n> ', 'delete\r', '>> ', '\x04', 'which was not run\n');
    expect([await ended, seen]).toEqual([0, ['a\nb;', 'a\nb;']]);
  });

  test.each([
    ['from peo', 'from people '],
    ['from p', 'from pe'],
    ['count(t.peo', 'count(t.people '],
    ['get user:', 'get user:1 '],
    ['from zo', 'from Zoo '],
    ['from my', 'from my table '],
    ['from my t', 'from my table '],
    ['from MY TABLE', 'from my table '],
    ['from xpeo', 'from xpeo'],
    ['from tab', 'from tab'],
    ['pee', 'pee'],
    ['.pe', '.peek '],
    ['.peek i', '.peek inside '],
  ])('Tab turns %j into %j', async (line, completed) => {
    const { converse, shell } = await open({ isComplete: undefined });
    const history = [];
    shell.afterCommand = (argv) => void history.push(argv.join(' '));
    await converse(`${line}\t`, `> ${completed}`, '\r', '\n> ');
    expect(history).toEqual([completed.startsWith('.') ? completed.slice(1, -1) : completed]);
  });

  test('Tab passes the whole statement up to the cursor, and lists what fits', async () => {
    const { converse, asked, text } = await open();
    await converse('select\r.pe x\x1b[D\x1b[D\t', 'people\npets\n>> .pe x');
    expect(asked).toEqual(['select\n.pe']);
    expect(text()).not.toContain('peek');
  });

  test('with no prefix, Tab offers both commands and words first, and then what the first word calls for', async () => {
    const { converse } = await open({ commandPrefix: undefined }, { ignoreCase: true });
    await converse('pe\t', 'peek\npeople\npets\n> pe', '\x15PEE\t', '> peek ');
    await converse('\x15PEEK i\t', '> PEEK inside ', '\x15get peo\t', '> get people ');
  });

  test('Tab completes a command in any case if told to', async () => {
    const { converse } = await open({}, { ignoreCase: true });
    await converse('.PE\t', '> .peek ');
  });
});
