// Sets up the shell's state for a session, runs the session, and cleans up.

import { GRACE_PERIOD, isTerminal, Session as ResourceSession } from '@cmdstack/cmdln/internal';
import { errorText } from '../commands/error-text.js';
import { TooDeep } from '../errors/shell-errors.js';
import { openFile } from '../input/line-source.js';
import { StreamLines } from '../input/stream-lines.js';
import type { RunSettings } from '../spec/settings.js';
import { Screen } from '../terminal/screen.js';
import { tabCompleter } from '../terminal/tab.js';
import { Terminal } from '../terminal/terminal.js';
import { catchTerminalSignals, endBy, guardProcess } from './process-guard.js';
import { type Ending, Session } from './session.js';
import type { SessionLike, ShellState } from './shell-state.js';

const MAX_NESTED_FILES = 32;

/**
 * The running session. A call from outside any session, such as `shell.ask()` before `run()`, gets
 * a new one.
 */
export function currentSession(state: ShellState): SessionLike {
  if (state.session) return state.session;
  const session = new Session(state, undefined, { batch: true });
  session.end();
  return session;
}

/** As in bash, the line editor uses stderr if stdout goes elsewhere. */
function openTerminal(state: ShellState): (() => void) | undefined {
  const { shell, stdin } = state;
  const screens = [shell.stdout, shell.stderr].filter(isTerminal);
  const [screen] = screens;
  if (state.terminal || !screen || !stdin || !isTerminal(stdin)) return undefined;
  const terminal = new Terminal(stdin, new Screen(screen, screens), {
    isDumb: [shell.env.TERM, process.env.TERM].includes('dumb'),
    history: () => state.history.entries(),
    complete: tabCompleter(state, screen),
  });
  state.terminal = terminal;
  const release = catchTerminalSignals(state);
  return () => {
    release();
    terminal.close();
    state.terminal = undefined;
    // Ctrl-D in a command ends a stream, and the keyboard then opens another.
    if (terminal.keyboard.stream !== stdin) shell.stdin = state.stdin = terminal.keyboard.stream;
  };
}

/** Sets up for an outermost session, and gives what ends it. That says whether all could be closed. */
function begin(state: ShellState, signal: AbortSignal | undefined): () => Promise<boolean> {
  const { shell } = state;
  const store = new ResourceSession({ stdout: shell.stdout, stderr: shell.stderr }, signal);
  state.stdin = shell.stdin;
  state.store = store;
  state.ownsOutput = shell.stdout === process.stdout;
  const release = guardProcess(state);
  return async () => {
    state.store = undefined;
    release();
    const signalled = state.reset();
    // After a signal, a `close` that hangs must not keep the process from ending.
    const errors = await store.end(signalled && GRACE_PERIOD);
    for (const error of errors) shell.stderr.write(errorText(state, error));
    if (signalled?.isOurs) await endBy(signalled.name);
    return errors.length === 0;
  };
}

export async function runSession(state: ShellState, settings: RunSettings): Promise<Ending> {
  const { script, batch } = settings;
  const parent = state.session as Session | undefined;
  const chain = script === undefined ? [] : [...(parent?.scripts() ?? []), script];
  if (chain.length > MAX_NESTED_FILES) {
    throw new TooDeep(`files are nested more than ${MAX_NESTED_FILES} deep: ${chain.join(' -> ')}`);
  }

  const file = script === undefined ? undefined : await openFile(script);
  const finish = parent ? undefined : begin(state, settings.signal);
  const closeTerminal = file || batch ? undefined : openTerminal(state);
  const session = new Session(state, parent, settings);
  state.session = session;
  let ending: Ending;
  let isClean: boolean | undefined;
  try {
    ending = await session.run(file ? new StreamLines(file, script, state.shell) : state.lines());
  } finally {
    session.end();
    if (state.session === session) state.session = parent;
    file?.destroy();
    closeTerminal?.();
    isClean = await finish?.();
  }
  return isClean === false ? { ...ending, status: ending.status || state.errorStatus } : ending;
}
