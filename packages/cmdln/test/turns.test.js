import { setTimeout as sleep } from 'node:timers/promises';
import { childTurn, inTurn, runWords } from '@cmdstack/cmdln/internal';
import { tool } from '@cmdstack/cmdln/tool';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { fakeTerminal } from './fake-terminal.js';

// A key that was taken for the process's own would signal the whole test run.
beforeEach(() => void vi.spyOn(process, 'kill').mockReturnValue(true));
afterEach(() => vi.useRealTimers());

const NEVER = new AbortController().signal;
const soon = () => new Promise(setImmediate);

/** Starts a handler on a fake terminal. `ended` gives its status and what it returned. */
function start(work, terminal = fakeTerminal(), settings = {}) {
  let result;
  const run = async (context) => {
    result = await work(context);
  };
  const running = tool({ name: 't', run }).run([], { ...terminal.streams, ...settings });
  return { terminal, ended: running.then((status) => [status, result]) };
}

/** A question that stays open until `answer()`. */
function openQuestion(stream, signal = NEVER) {
  const question = { isShown: false };
  const ask = () => new Promise((answer) => Object.assign(question, { isShown: true, answer }));
  question.over = inTurn(stream, signal, ask);
  return question;
}

function waitingChild(stream, signal = NEVER) {
  const child = { ...childTurn(stream), isStarted: false };
  child.ready(signal).then(() => (child.isStarted = true));
  return child;
}

test('questions side by side are asked one at a time, and each keeps its turn until its answer will do', async () => {
  const { terminal, ended } = start(({ confirm }) =>
    Promise.all([confirm('Delete a?'), confirm('Delete b?')]),
  );
  await terminal.answer('Delete a?', 'what\r');
  await terminal.answer(/y or n.\nDelete a\? \[y\/N\]$/, 'y\r');
  await terminal.answer('Delete b?', 'n\r');
  expect(await ended).toEqual([0, [true, false]]);
});

test('a secret beside a plain question is not echoed, and answers only itself', async () => {
  const { terminal, ended } = start(({ ask }) =>
    Promise.all([ask('Token', { secret: true }), ask('Name')]),
  );
  await terminal.answer('Token:', 'hunter2\r');
  await terminal.answer('Name:', 'Ann\r');
  expect(await ended).toEqual([0, ['hunter2', 'Ann']]);
  expect(terminal.screen()).toBe('Token:\nName: Ann');
});

test('a failure cancels the questions that are left, so no later answer acts', async () => {
  const deleted = [];
  const { terminal, ended } = start(({ confirm }) =>
    Promise.all(
      ['a', 'b', 'c'].map(async (name) => {
        if (!(await confirm(`Delete ${name}?`))) throw new Error('cancelled');
        deleted.push(name);
      }),
    ),
  );
  await terminal.answer('Delete a?', 'n\r');
  expect((await ended)[0]).toBe(1);
  terminal.type('y\ry\r');
  await soon();
  expect([deleted, terminal.streams.stdin.isRaw]).toEqual([[], false]);
  expect(terminal.screen()).toMatch(/\nt: error: cancelled$/);
});

test("Ctrl-C cancels the questions that wait, another run's too", async () => {
  const first = start(({ ask }) => Promise.allSettled([ask('One'), ask('Two')]));
  const { terminal } = first;
  await terminal.shows('One:');
  const asked = vi.fn();
  const second = start(({ ask }) => Promise.all([ask('Three'), asked()]), terminal);
  await vi.waitFor(() => expect(asked).toHaveBeenCalled());
  terminal.type('\x03');
  expect([(await first.ended)[0], (await second.ended)[0]]).toEqual([130, 130]);
  expect(terminal.screen()).toBe('One:');
});

test('a question that is cancelled while it waits gives up its place', async () => {
  const { stderr } = fakeTerminal().streams;
  const cancel = new AbortController();
  const [first, second, third] = [NEVER, cancel.signal, NEVER].map((each) =>
    openQuestion(stderr, each),
  );
  cancel.abort(new Error('no need'));
  await expect(second.over).rejects.toThrow('no need');
  expect([first, second, third].map(({ isShown }) => isShown)).toEqual([true, false, false]);
  first.answer();
  await soon();
  expect([second.isShown, third.isShown]).toEqual([false, true]);
});

test("terminals do not wait for each other, but the process's two outputs are one terminal", () => {
  const streams = [{}, {}, { fd: 1 }, { fd: 2 }];
  const questions = streams.map((stream) => openQuestion(stream));
  expect(questions.map(({ isShown }) => isShown)).toEqual([true, true, true, false]);
  questions[2].answer();
  return vi.waitFor(() => questions[3].answer());
});

test('a bar makes way for a question', async () => {
  const { terminal, ended } = start(async ({ ask, progress }) => {
    progress('Work', { total: 2 });
    await ask('Name');
    return terminal.screen();
  });
  await terminal.answer(/^Name:$/, 'Ann\r');
  expect(await ended).toEqual([0, expect.stringMatching(/^Name: Ann\n\nWork ░+ 0\/2$/)]);
});

test('children share a turn, and a question waits for them all', async () => {
  const stream = { isTTY: true };
  const children = [waitingChild(stream), waitingChild(stream)];
  const question = openQuestion(stream);
  const later = waitingChild(stream);
  children[0].end();
  await soon();
  expect([...children, later].map(({ isStarted }) => isStarted)).toEqual([true, true, false]);
  expect(question.isShown).toBe(false);
  children[1].end();
  await soon();
  question.answer();
  await soon();
  expect([later.isStarted, openQuestion(stream).isShown]).toEqual([true, false]);
  later.end();
});

test('a child that runs on holds one question back, for three seconds', async () => {
  vi.useFakeTimers();
  const stream = { isTTY: true };
  waitingChild(stream);
  const question = openQuestion(stream);
  await vi.advanceTimersByTimeAsync(2999);
  expect(question.isShown).toBe(false);
  await vi.advanceTimersByTimeAsync(1);
  question.answer();
  await question.over;
  expect(openQuestion(stream).isShown).toBe(true);
});

test('with no terminal, as under runCli, a question waits for no child', () => {
  const stream = {};
  waitingChild(stream);
  expect(openQuestion(stream).isShown).toBe(true);
});

test('a child waits for the open questions, unless it is aborted', async () => {
  const stream = {};
  const questions = [openQuestion(stream), openQuestion(stream)];
  const cancel = new AbortController();
  const children = [waitingChild(stream), waitingChild(stream, cancel.signal)];
  const started = () => soon().then(() => children.map(({ isStarted }) => isStarted));
  questions[0].answer();
  expect(await started()).toEqual([false, false]);
  cancel.abort();
  expect(await started()).toEqual([false, true]);
  questions[1].answer();
  expect(await started()).toEqual([true, true]);
});

test('a question that no one answers holds a child back for ten seconds', async () => {
  vi.useFakeTimers();
  const stream = {};
  openQuestion(stream);
  const child = waitingChild(stream);
  await vi.advanceTimersByTimeAsync(9999);
  expect(child.isStarted).toBe(false);
  await vi.advanceTimersByTimeAsync(1);
  expect(child.isStarted).toBe(true);
  const cancel = new AbortController();
  waitingChild(stream, cancel.signal);
  cancel.abort();
  expect(vi.getTimerCount()).toBe(0);
});

test('a question that is asked beside a child comes after it', async () => {
  const { terminal, ended } = start(({ ask, spawn }) =>
    Promise.all([spawn(process.execPath, ['-p', '"done"']), ask('Name')]),
  );
  // The child may be slow to start, so the time for which a question waits stands still.
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  while (!terminal.screen().includes('Name:')) await sleep(5);
  terminal.type('Ann\r');
  expect([await ended, terminal.screen()]).toEqual([[0, [0, 'Ann']], 'done\nName: Ann']);
});

test("in a shell, a command's questions end with it, and raise no error", async () => {
  const terminal = fakeTerminal();
  const host = { session: { runs: { push: () => () => {} }, secrets: [] } };
  const line = (run, signal) => runWords(tool({ run }), [], { ...terminal.streams, signal }, host);
  await line(async ({ ask }) => {
    ask('Open');
    ask('Waiting');
    await terminal.shows('Open:');
  });
  const cancel = new AbortController();
  const next = line(({ ask }) => ask('Next'), cancel.signal);
  await terminal.shows(/^Open:\nNext:$/);
  cancel.abort();
  expect([(await next).status, terminal.streams.stdin.isRaw]).toEqual([130, false]);
});
