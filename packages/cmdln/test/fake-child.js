// Runs a command whose children are fakes, under fake timers. No process is started or signalled.
import { EventEmitter } from 'node:events';
import { PassThrough } from 'node:stream';
import { runWords, Session } from '@cmdstack/cmdln/internal';
import { onTestFinished, vi } from 'vitest';
import { screen } from './keyed-tools.js';
import { using } from './lifetimes.js';

export const GRACE_PERIOD = 1000;

const SIGNALS = ['SIGTERM', 'SIGHUP', 'SIGINT'];

/** Lets this many milliseconds pass, and all the work that is due in them be done. */
export async function pass(milliseconds = 0) {
  for (const step of [milliseconds, 0]) {
    for (let turn = 0; turn < 8; turn++) await new Promise(setImmediate);
    await vi.advanceTimersByTimeAsync(step);
  }
}

/** It notes signals in `got`, and lives until SIGKILL or `exit()`. */
class FakeChild extends EventEmitter {
  pid = 4242;
  exitCode = null;
  signalCode = null;
  got = [];
  unref = vi.fn();

  constructor(settings) {
    super();
    const pipe = (at) => (settings.stdio[at] === 'pipe' ? new PassThrough() : null);
    Object.assign(this, { settings, stdin: pipe(0), stdout: pipe(1), stderr: pipe(2) });
    process.nextTick(() => this.emit('spawn'));
  }

  get isAlive() {
    return this.exitCode === null && this.signalCode === null;
  }

  kill(name = 'SIGTERM') {
    if (!this.isAlive) return false;
    if (name !== 0) this.got.push(name);
    if (name === 'SIGKILL') this.exit(null, name);
    return true;
  }

  /** With `keepsPipes`, something that it has left running holds them open. */
  exit(exitCode = 0, signalCode = null, keepsPipes = false) {
    Object.assign(this, { exitCode, signalCode }).emit('exit');
    if (!keepsPipes) for (const pipe of [this.stdout, this.stderr]) pipe?.end();
    return pass();
  }
}

/** Stands for the process group of a child. `hasOthers` says whether more than the child is in it. */
function fakeGroup(childOf) {
  const group = { got: [], hasOthers: false };
  vi.spyOn(process, 'kill').mockImplementation((pid, name) => {
    const child = childOf();
    if (pid !== -child?.pid || !(child.isAlive || group.hasOthers)) throw new Error('ESRCH');
    if (name !== 0) group.got.push(name);
    return true;
  });
  return group;
}

/**
 * Runs a handler as `main()` would, until it has started a child or has ended. The result has that
 * `child`, and a `status` once the run is over. Its `send` stands for a signal to the process.
 */
export async function withFakeChild(handler, { settings, host, deps } = {}) {
  vi.useFakeTimers({
    toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date', 'performance'],
  });
  const others = SIGNALS.flatMap((name) => process.listeners(name));
  const streams = { stdin: new PassThrough(), stdout: screen(), stderr: screen() };
  const running = {
    ...streams,
    group: fakeGroup(() => running.child),
    send(name) {
      for (const each of process.listeners(name)) if (!others.includes(each)) each(name);
      return pass();
    },
  };
  const session = deps && new Session(streams);
  await new Promise((resolve) => {
    const processes = process.getBuiltinModule('node:child_process');
    vi.spyOn(processes, 'spawn').mockImplementation((_file, _words, own) => {
      running.child = new FakeChild(own);
      resolve();
      return running.child;
    });
    const all = { ...streams, env: { NO_COLOR: '1' }, gracePeriod: GRACE_PERIOD, ...settings };
    const own = { catchesSignals: true, session, ...host };
    runWords(using(deps ?? {}, handler), ['go'], all, own).then(({ status }) => {
      running.status = status;
      resolve();
    });
  });
  onTestFinished(async () => {
    if (running.child?.isAlive) await running.child.exit();
    await Promise.all([session?.end(GRACE_PERIOD), pass(5 * GRACE_PERIOD)]);
    vi.useRealTimers();
    vi.restoreAllMocks();
  });
  await pass();
  return running;
}
