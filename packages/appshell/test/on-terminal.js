import { fileURLToPath } from 'node:url';
import { afterEach } from 'vitest';
import { scratch } from '../../../test-support/programs.js';
import { openTerminal } from '../../../test-support/terminal.js';

export const SHELL = fileURLToPath(new URL('fixtures/shell.js', import.meta.url));

// sh, unlike bash, leaves the terminal as a program left it.
const WRAPPER = `trap : INT QUIT; ulimit -c 0; before=$(stty -g); "$0" "$1"; status=$?
  [ "$before" = "$(stty -g)" ] && echo "restored $status"; sleep 60`;

const FILES = {
  'my script': 'wait\necho never',
  stuck: 'deaf',
  fine: 'echo fine',
  blocks: 'cat\necho never',
};

/** For a suite whose tests each open the fixture's shell in a real pseudo-terminal. */
export function shellOnTerminal(node) {
  const terminal = {};
  afterEach(() => terminal.close());

  async function open(env, command = ['sh', '-c', WRAPPER, node, SHELL]) {
    const cwd = scratch(FILES);
    Object.assign(terminal, openTerminal(command, { env: { HOME: cwd, ...env }, cwd }));
    await terminal.shows(/^[>$]$/);
  }

  /** Takes pairs of keys, and the text that the screen then ends with. */
  async function converse(...steps) {
    for (let index = 0; index < steps.length; index += 2) {
      terminal.type(steps[index]);
      await terminal.shows(new RegExp(`${steps[index + 1].replace(/[^\w\s]/g, '\\$&')}$`));
    }
    return terminal.screen();
  }

  return { open, converse, terminal };
}
