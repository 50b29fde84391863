// A plain action's signal, questions and errors.
import { getEventListeners } from 'node:events';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { runLoop } from '@cmdstack/appshell';
import { CliError, command, tool } from '@cmdstack/cmdln/tool';
import { describe, expect, test } from 'vitest';
import { scratch } from '../../../test-support/programs.js';
import { typedShell } from './keyboard.js';
import { collector, outcome, pipedShell } from './piped.js';

function withActions(shell, actions) {
  for (const [name, action] of Object.entries(actions)) shell.addCommand({ name, action });
  return shell;
}

describe("a line's signal", () => {
  test('is aborted only while the line runs', async () => {
    const controller = new AbortController();
    const aborted = [];
    const contexts = [];
    const watch = (name, { signal }) => signal.addEventListener('abort', () => aborted.push(name));
    const script = join(scratch({ script: 'sync sourced' }), 'script');
    const input = `sync 1\nasync 2\nfail 3\nmounted\nsource ${script}\nkeep\nstop\nsync never`;
    const shell = withActions(pipedShell(input), {
      sync: ([, name], context) => watch(name, context),
      async: async ([, name], context) => watch(name, context),
      fail([, name], context) {
        watch(name, context);
        throw new Error('failed');
      },
      keep: (_, context) => void contexts.push(context),
      async stop(_, context) {
        watch('kept', contexts[0]);
        watch('stop', { ...context });
        contexts.push(new Set([context.signal, context.signal]).size);
        await new Promise(setImmediate);
        controller.abort();
      },
    });
    shell.mount(
      tool({ commands: { mounted: command({ run: (each) => watch('mounted', each) }) } }),
    );
    expect((await outcome(shell, { signal: controller.signal })).status).toBe(130);
    expect([aborted, contexts[1]]).toEqual([['stop'], 1]);
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  });

  test('has the reason of an abort that came before it was read', async () => {
    const controller = new AbortController();
    let kept;
    const shell = withActions(pipedShell('stop'), {
      stop(_, context) {
        kept = context;
        controller.abort('why');
      },
    });
    await outcome(shell, { signal: controller.signal });
    expect(kept.signal.reason).toBe('why');
  });
});

describe('questions', () => {
  const both = (answers) => ({
    async both(_, { ask }) {
      const asked = [ask('a? '), ask('b? ', { secret: true }), ask('c? ')];
      const results = await Promise.allSettled(asked);
      answers.push(results.map(({ value, reason }) => value ?? reason.name));
    },
  });

  test('take one piped line each, in order', async () => {
    const answers = [];
    const shell = withActions(pipedShell(['both\n', '1\n', '2\n3\necho on']), both(answers));
    expect((await outcome(shell)).stdout).toBe('a? b? c? ["on"]\n');
    expect(answers).toEqual([['1', '2', '3']]);
  });

  test('are shown in turn, and a secret is not echoed', async () => {
    const answers = [];
    const { shell, converse, text } = typedShell();
    withActions(shell, both(answers)).run();
    await converse('both\r', 'both\na? ', 'y\r', 'b? ', 'hunter3\x7f2\r', 'c? ', 'n\r', '> ');
    expect(answers).toEqual([['y', 'hunter2', 'n']]);
    expect(text()).toBe('> both\na? y\nb? \nc? n\n> ');
  });

  test('Ctrl-C cancels those that wait, and Ctrl-D only its own', async () => {
    const answers = [];
    const { shell, converse } = typedShell();
    withActions(shell, both(answers)).run();
    await converse('both\r', 'a? ', 'y\r', 'b? ', 'hun\x03', 'b? ^C\n> ');
    await converse('both\r', 'a? ', 'y\r', 'b? ', '\x04', 'c? ', 'n\r', '> ');
    expect(answers).toEqual([
      ['y', 'AbortError', 'AbortError'],
      ['y', 'Error', 'n'],
    ]);
  });

  test("Ctrl-C cancels a hook's questions too", async () => {
    const { shell, converse } = typedShell();
    shell.emptyCommand = () => Promise.allSettled([shell.ask('a? '), shell.ask('b? ')]);
    shell.run();
    await converse('\r', 'a? ', '\x03', 'a? ^C\n> ');
  });

  test("a mounted command's take turns with the shell's", async () => {
    const { shell, converse } = typedShell();
    let answers;
    const mixed = command({
      async run({ confirm }) {
        answers = await Promise.all([confirm('a?'), shell.ask('b? '), confirm('c?')]);
      },
    });
    shell.mount(tool({ commands: { mixed } })).run();
    await converse('mixed\r', 'a? [y/N] ', 'y\r', 'b? ', 'x\r', 'c? [y/N] ', 'n\r', '> ');
    expect(answers).toEqual([true, 'x', false]);
  });

  test('reject an answer that is too large', async () => {
    const asking = pipedShell('123456\n', { maxCommandSize: 5 }).ask('a? ');
    await expect(asking).rejects.toThrow('the answer is larger than the limit');
  });

  test('end with their line, and take no later command', async () => {
    let left;
    const leave = (_, { ask }) => {
      left = Promise.allSettled([ask('a? '), ask('b? ')]);
    };
    const piped = withActions(pipedShell(['leave\n', 'echo on']), { leave });
    expect((await outcome(piped)).stdout).toBe('a? ["on"]\n');
    expect((await left).map(({ status }) => status)).toEqual(['rejected', 'rejected']);

    const { shell, converse, text } = typedShell();
    withActions(shell, { leave }).run();
    await converse('leave\r', 'a? \n> ', 'leave\r', 'a? \n> ');
    expect(text()).not.toContain('b?');
  });

  test('one that is asked at the prompt is refused, and the shell goes on', async () => {
    const { shell, converse } = typedShell();
    withActions(shell, { on: () => shell.write('still here\n') }).run();
    await converse('o', '> o');
    await expect(shell.ask('a? ')).rejects.toThrow('while a command is being typed');
    await converse('n\r', 'still here\n> ');
  });

  test('a secret is hidden before run() too, and on a dumb terminal', async () => {
    const { shell, converse, text } = typedShell({ env: { TERM: 'dumb' } });
    const first = shell.ask('a? ', { secret: true });
    expect(shell.stdin.isRaw).toBe(true);
    await converse('hunter2\r', 'a? \n');
    expect([await first, shell.stdin.isRaw]).toEqual(['hunter2', false]);

    withActions(shell, { login: (_, { ask }) => ask('b? ', { secret: true }) }).run();
    await converse('login\n', 'b? ');
    expect(shell.stdin.isRaw).toBe(true);
    shell.write('news\n');
    await converse('hunter2\r', '> ');
    expect(text()).toBe('a? \n> b? \nnews\nb? \n> ');
  });

  test('shells that read different pipes do not wait for each other', async () => {
    const stderr = collector();
    const silent = new PassThrough();
    const waiting = pipedShell('', { stdin: silent, stderr }).ask('a? ');
    expect(await pipedShell('yes', { stderr }).ask('b? ')).toBe('yes');
    silent.end('no');
    expect(await waiting).toBe('no');
  });
});

describe('an error', () => {
  const failing = (error, settings) =>
    outcome(withActions(pipedShell('go', settings), { go: () => Promise.reject(error) }));

  test('that is a CliError keeps its hint, cause and status', async () => {
    const settings = { hint: 'Log in first.', cause: new Error('401'), exitStatus: 4 };
    expect(await failing(new CliError('denied', settings))).toMatchObject({
      status: 4,
      stderr: 'stdin:1: go: error: denied\n  caused by: 401\nLog in first.\n',
    });
    expect((await failing(new CliError('wrong', { usage: true }))).stderr).toBe(
      'stdin:1: go: error: wrong\ngo\n',
    );
  });

  test('of another class is only its message, with status 1', async () => {
    const error = Object.assign(new Error('lost', { cause: 'why' }), { exitStatus: 4, hint: 'a' });
    expect(await failing(error)).toMatchObject({ status: 1, stderr: 'stdin:1: go: error: lost\n' });
  });

  test('has its stack under CMDSTACK_DEBUG, unless the line itself is wrong', async () => {
    const env = { CMDSTACK_DEBUG: '1' };
    expect((await failing(new Error('lost'), { env })).stderr).toMatch(
      /lost\n +at .*actions\.test/,
    );
    expect((await outcome(pipedShell('zzz', { env }))).stderr).not.toContain(' at ');
  });

  test.each([
    ['quti', 2],
    ['fail', 2],
    ['own', 1],
  ])("in a tool's shell with errorExitStatus 2, %j gives %d", async (line, status) => {
    const evaluate = (text) => {
      throw new CliError(text, text === 'own' ? { exitStatus: 1 } : {});
    };
    const cli = tool({ errorExitStatus: 2, commands: { a: command({ run() {} }) } });
    const stdin = Readable.from([line === 'quti' ? '.quti' : line]);
    const settings = { stdin, stderr: collector(), language: { evaluate, commandPrefix: '.' } };
    expect(await runLoop(cli, [], settings)).toBe(status);
  });
});
