// Sets a machine up for a session, runs that, and takes all down again.

import { endSession, isTerminal, startSession } from '@cmdstack/cmdln/internal';
import { errorText } from '../commands/help.js';
import { TooDeep } from '../errors/shell-errors.js';
import { openFile } from '../input/open-file.js';
import { StreamLines } from '../input/stream-lines.js';
import type { RunSettings } from '../spec/settings.js';
import { Screen } from '../terminal/screen.js';
import { tabCompleter } from '../terminal/tab.js';
import { Terminal } from '../terminal/terminal.js';
import type { Machine, SessionFace } from './machine.js';
import { catchTerminalSignals, endBy, guardProcess } from './process-guard.js';
import { type Ending, Session } from './session.js';

const MOST_NESTED_FILES = 32;

/** The session for a call that comes from outside any, such as `shell.ask()` before `run()`. */
export function currentSession(machine: Machine): SessionFace {
  return machine.session ?? new Session(machine, undefined, { batch: true });
}

/** As in bash, the line editor uses stderr if stdout goes elsewhere. */
function openTerminal(machine: Machine): (() => void) | undefined {
  const { shell, stdin } = machine;
  const screens = [shell.stdout, shell.stderr].filter(isTerminal);
  const [screen] = screens;
  if (machine.terminal || !screen || !stdin || !isTerminal(stdin)) return undefined;
  const terminal = new Terminal(stdin, new Screen(screen, screens), {
    isDumb: [shell.env.TERM, process.env.TERM].includes('dumb'),
    history: () => machine.history.entries(),
    complete: tabCompleter(shell, machine.table, screen, () => machine.operators !== false),
  });
  machine.terminal = terminal;
  const release = catchTerminalSignals(machine);
  return () => {
    release();
    terminal.close();
    machine.terminal = undefined;
    // Ctrl-D in a command ends a stream, and the keyboard then opens another.
    if (terminal.keyboard.stream !== stdin) shell.stdin = machine.stdin = terminal.keyboard.stream;
  };
}

/** Sets up for an outermost session, and gives what ends it. That says whether all could be closed. */
function begin(machine: Machine): () => Promise<boolean> {
  const { shell } = machine;
  const store = startSession(shell);
  machine.stdin = shell.stdin;
  machine.store = store;
  machine.ownsOutput = shell.stdout === process.stdout;
  const release = guardProcess(machine);
  return async () => {
    machine.store = undefined;
    release();
    const signalled = machine.reset();
    const errors = await endSession(store);
    for (const error of errors) shell.stderr.write(errorText(shell, error, undefined));
    if (signalled?.isOurs) await endBy(signalled.name);
    return errors.length === 0;
  };
}

export async function runSession(machine: Machine, settings: RunSettings): Promise<Ending> {
  const { script, batch } = settings;
  const parent = machine.session as Session | undefined;
  const chain = script === undefined ? [] : [...(parent?.scripts() ?? []), script];
  if (chain.length > MOST_NESTED_FILES) {
    throw new TooDeep(
      `files are nested more than ${MOST_NESTED_FILES} deep: ${chain.join(' -> ')}`,
    );
  }

  const file = script === undefined ? undefined : await openFile(script);
  const finish = parent ? undefined : begin(machine);
  const closeTerminal = file || batch ? undefined : openTerminal(machine);
  const session = new Session(machine, parent, settings);
  machine.session = session;
  let ending: Ending;
  let isClean: boolean | undefined;
  try {
    ending = await session.run(
      file ? new StreamLines(file, script, machine.shell) : machine.lines(),
    );
  } finally {
    if (machine.session === session) machine.session = parent;
    file?.destroy();
    closeTerminal?.();
    isClean = await finish?.();
  }
  return isClean === false ? { ...ending, status: ending.status || 1 } : ending;
}
