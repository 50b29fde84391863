// Work that was cut short is never committed, or reported as done.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { exec, start } from '../../test-support/programs.js';
import { openTerminal } from '../../test-support/terminal.js';
import { openJournal } from './journal.js';

const TOOL = join(import.meta.dirname, 'fixtures/outcome-tool.js');
const ROLLED_BACK = ['begin', 'rollback', 'close'];

/** Runs a line of bash, in which `t` is the tool. */
function bash(line) {
  const journal = openJournal();
  const script = `set -o pipefail; t() { node "${TOOL}" "$@"; }; ${line}`;
  const { status, stderr } = exec('bash', ['-c', script], { env: journal.env });
  return { status, stderr, events: journal.events() };
}

async function whenReady(name, env) {
  const journal = openJournal();
  const running = start('node', [TOOL, name], { env: { ...journal.env, ...env } });
  await journal.shows('ready');
  return { journal, ...running };
}

function onTerminal(line, env) {
  const journal = openJournal();
  const script = `trap : INT HUP; node "${TOOL}" ${line}; status=$?
    echo "status $status" >> "$JOURNAL"; echo "status $status"; cat`;
  const terminal = openTerminal(['bash', '-c', script], { env: { ...journal.env, ...env } });
  onTestFinished(terminal.close);
  return { journal, terminal };
}

describe('lost output', () => {
  test.each([
    ['t pay | head -1', 141, ROLLED_BACK],
    ['t pay --json | head -1', 141, ROLLED_BACK],
    ['t report | head -1', 0, ROLLED_BACK],
    ['t dump | head -1', 0, []],
    ["echo 'pay | head -1' | t shell", 141, ROLLED_BACK],
    ["printf 'dump\\nmigrate\\n' | t shell | head -1", 141, []],
    ["printf 'dump; migrate\\n' | t shell | head -1", 141, []],
    ["printf 'dump\\n\\n# the end\\n' | t shell | head -1", 0, []],
    ['(echo dump; sleep 0.5) | t shell | head -1', 0, []],
    ["printf 'dump | head -1\\nmigrate\\n' | t shell", 0, ['migrated']],
  ])('%s ends quietly with %i', (line, status, events) => {
    expect(bash(line)).toEqual({ status, stderr: '', events });
  });

  test.each([
    ['backup', []],
    ['pay', ROLLED_BACK],
    ['report', ROLLED_BACK],
  ])("in the shell, %s > /dev/full gives the system's reason", (name, events) => {
    expect(bash(`echo '${name} > /dev/full' | t shell`)).toEqual({
      status: 1,
      stderr: `stdin:1: ${name}: error: cannot write "/dev/full": no space left on device\n`,
      events,
    });
  });
});

describe('work that is given up on', () => {
  test('an open that SIGTERM cuts into is waited for, rolled back and closed', async () => {
    const { child, ended, journal } = await whenReady('lock', { GRACE: '20000' });
    child.kill('SIGTERM');
    expect(await ended).toMatchObject({ signal: 'SIGTERM', stderr: '' });
    expect(journal.events()).toEqual(['locked', 'rollback', 'close']);
  });

  test('a child that ignores SIGTERM is killed, and the cleanup runs', async () => {
    const { child, ended, journal } = await whenReady('stubborn');
    child.kill('SIGTERM');
    expect((await ended).signal).toBe('SIGTERM');
    expect([journal.events(), journal.running()]).toEqual([ROLLED_BACK, []]);
  });

  async function interruptTwice(terminal, journal) {
    await terminal.shows('Working');
    await journal.shows('ready');
    terminal.type('\x03');
    await journal.shows('aborted');
    // Two signals in quick succession count as one.
    await sleep(300);
    terminal.type('\x03');
  }

  test('after a second Ctrl-C, the shell closes the resources before it prompts', async () => {
    const { terminal, journal } = onTerminal('shell');
    await terminal.shows('t>');
    terminal.type('slow\r');
    await interruptTwice(terminal, journal);
    await terminal.shows(/\nt>$/);
    expect(journal.events()).toEqual(['begin', 'aborted', 'rollback', 'close']);
    expect(terminal.screen()).not.toContain('Working');
  });

  test('after a second Ctrl-C under main(), the bar is gone', async () => {
    const { terminal, journal } = onTerminal('slow', { GRACE: '60000' });
    await interruptTwice(terminal, journal);
    await terminal.shows('status 130');
    expect(terminal.screen()).not.toContain('Working');
  });

  test('closing the terminal at a question ends the run as SIGHUP does', async () => {
    const { terminal, journal } = onTerminal('ask');
    await terminal.shows('Name:');
    terminal.close();
    await journal.shows('status');
    expect(journal.events()).toEqual([...ROLLED_BACK, 'status 129']);
  });

  test("a handler's exit code is not the status of a shell on a terminal", async () => {
    const { terminal } = onTerminal('shell');
    await terminal.shows('t>');
    terminal.type('setCode\r');
    await terminal.shows(/\nt>$/);
    terminal.type('\x04');
    await terminal.shows('status 0');
    expect(bash('echo setCode | t shell').status).toBe(3);
  });
});

describe('what a run owns', () => {
  test('a signal that main() is not given is left to the program', async () => {
    const { child, ended, journal } = await whenReady('serve', { SIGNALS: 'SIGTERM SIGUSR2' });
    child.kill('SIGHUP');
    await journal.shows('reloaded');
    await sleep(200);
    expect(journal.events()).toEqual(['reloaded']);
    child.kill('SIGUSR2');
    expect([(await ended).signal, journal.events()]).toEqual(['SIGUSR2', ['reloaded', 'stopped']]);
  });

  test('a name that is no signal is refused', () => {
    expect(bash('SIGNALS=HUP t dump').stderr).toContain('can be caught, such as SIGINT: "HUP"');
  });

  test('a detached child outlives the run, and has none of its streams', async () => {
    const journal = openJournal();
    const result = exec('node', [TOOL, 'daemon'], { env: journal.env });
    await journal.shows('pid');
    const running = journal.running();
    for (const pid of running) process.kill(Number(pid));
    expect([result, running.length]).toEqual([{ status: 0, stdout: '', stderr: '' }, 1]);
  });
});
