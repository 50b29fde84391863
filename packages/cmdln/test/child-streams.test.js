// A child's streams, and its place in the order of output.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { runCli } from '@cmdstack/cmdln/testing';
import { command } from '@cmdstack/cmdln/tool';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratch } from '../../../test-support/programs.js';
import { screen, toolOf } from './keyed-tools.js';
import { using } from './lifetimes.js';

const shell = (script, settings) => using({}, ({ spawn }) => spawn('sh', ['-c', script], settings));

/** Notes what is written to the process's stdout in the file `log`, where a child can look. */
function logStdout() {
  const log = join(scratch(), 'log');
  writeFileSync(log, '');
  const spy = vi.spyOn(process.stdout, 'write').mockImplementation((text) => {
    writeFileSync(log, text, { flag: 'a' });
    return true;
  });
  onTestFinished(() => spy.mockRestore());
  return log;
}

test("the child of a nested run comes after the outer run's held rows", async () => {
  const log = logStdout();
  // A timer would write the rows too, but only after this synchronous look.
  const atStart = [];
  const processes = process.getBuiltinModule('node:child_process');
  const { spawn } = processes;
  const spy = vi.spyOn(processes, 'spawn').mockImplementation((...request) => {
    atStart.push(readFileSync(log, 'utf8'));
    return spawn(...request);
  });
  onTestFinished(() => spy.mockRestore());
  const stdout = screen();
  const outer = command({
    async *run({ root }) {
      yield { id: 'first' };
      await root.run(['inner'], { stdout: screen() });
    },
    table: ['id'],
  });
  stdout._write = (chunk, _encoding, done) => done(writeFileSync(log, chunk, { flag: 'a' }));
  const cli = toolOf({ outer, inner: command({ run: ({ spawn }) => spawn('true') }) });
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  await cli.run(['outer'], { stdout });
  expect(atStart).toEqual(['ID\nfirst\n']);
});

test('held rows are not captured by a nested run that redirects its output', async () => {
  const log = logStdout();
  const inner = using({}, ({ spawn }) => spawn('echo', ['child']).then(() => console.log('own')));
  let captured;
  const outer = command({
    *run() {
      yield* [{ id: 1 }, { id: 2 }, { id: 3 }];
      captured = runCli(inner, ['go'], { env: process.env });
    },
    table: ['id'],
  });
  await toolOf({ outer }).run(['outer']);
  expect((await captured).stdout).toBe('child\nown\n');
  expect(readFileSync(log, 'utf8')).toBe('1\n2\n3\n');
});

test('a slow reader gets all that a child wrote, and holds the child back', async () => {
  let [size, mostQueued] = [0, 0];
  const stdout = new Writable({
    write(chunk, _encoding, done) {
      size += chunk.length;
      mostQueued = Math.max(mostQueued, this.writableLength);
      setTimeout(done, size === chunk.length ? 250 : 0);
    },
  });
  expect(await shell('head -c 2000000 /dev/zero').run(['go'], { stdout })).toBe(0);
  expect(size).toBe(2_000_000);
  expect(mostQueued).toBeLessThan(500_000);
});

test('a child need not read its input, and the input is let go of afterwards', async () => {
  const stdin = new PassThrough();
  stdin.write(Buffer.alloc(1_000_000));
  expect(await shell('exec <&-; sleep 0.05').run(['go'], { stdin })).toBe(0);
  expect(stdin.listenerCount('data')).toBe(0);
});

test('a child waits for a question that is open, unless its own signal ends the wait', async () => {
  const [stdin, stdout, stderr] = [new PassThrough(), screen(), screen()];
  Object.assign(stdin, { isTTY: true, setRawMode() {} });
  const cli = using({}, async ({ ask, spawn }) => {
    const answer = ask('Name');
    await vi.waitFor(() => expect(stderr.text).toContain('Name'));
    const child = spawn('echo', ['child']);
    stdout.write(`${await spawn('echo', ['never'], { signal: AbortSignal.timeout(200) })}\n`);
    await sleep(50);
    stdout.write('answering\n');
    stdin.write('Ann\r');
    await Promise.all([answer, child]);
  });
  expect(await cli.run(['go'], { stdin, stdout, stderr })).toBe(0);
  expect(stdout.text).toBe('143\nanswering\nchild\n');
});
