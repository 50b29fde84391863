// Helpers for the tests of what a run opens, finishes and closes.
import { runWords, Session } from '@cmdstack/cmdln/internal';
import { command, resource } from '@cmdstack/cmdln/tool';
import { screen, toolOf } from './keyed-tools.js';

export const never = () => new Promise(() => {});

export const throwing = (message) => () => {
  throw new Error(message);
};

/** A resource that writes each of its steps in `log`, and then takes the step of `settings`. */
export function transaction(log, name, { open, finish, close, ...settings } = {}) {
  return resource({
    ...settings,
    open(context) {
      log.push(`open ${name}`);
      return open ? open(context) : name;
    },
    finish(value, outcome) {
      log.push(`${outcome.failed ? 'rollback' : 'commit'} ${name}`);
      return finish?.(value, outcome);
    },
    close(value) {
      log.push(`close ${name}`);
      return close?.(value);
    },
  });
}

/** A tool whose command `go` uses `deps`. */
export const using = (deps, run = () => {}, settings = {}) =>
  toolOf({ go: command({ deps, run, ...settings }) });

/** Runs a line with a short grace period. `stderr` is what it wrote there. */
export async function runBriefly(cli, line, settings, host) {
  const [stdout, stderr] = [screen(), screen()];
  const all = { stdout, stderr, env: { NO_COLOR: '1' }, gracePeriod: 30, ...settings };
  const { status } = await runWords(cli, line.split(' '), all, host);
  return { status, stderr: stderr.text };
}

/** Runs lines as a shell or a server does. */
export function sessionOf(cli, host) {
  const outputs = { stdout: screen(), stderr: screen() };
  const session = new Session(outputs);
  return {
    outputs,
    run: (line, settings, more) => runBriefly(cli, line, settings, { session, ...host, ...more }),
    end: (gracePeriod) => session.end(gracePeriod),
  };
}

/** Gives a function that does what `process.exit()` does for the runs that start after this call. */
export function prepareExit() {
  const before = process.listeners('exit');
  return (status) => {
    for (const listener of process.listeners('exit')) {
      if (!before.includes(listener)) listener(status);
    }
  };
}
