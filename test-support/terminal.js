import { join } from 'node:path';
import { exec, scratch, until } from './programs.js';

/** Runs `command` in a real pseudo-terminal, on a tmux server of its own. */
export function openTerminal(command, { cwd, env, columns = 120 } = {}) {
  const socket = join(scratch(), 'tmux');
  const tmux = (args, input) =>
    exec('tmux', ['-u', '-f', '/dev/null', '-S', socket, ...args], { cwd, env, input }).stdout;
  tmux(['new-session', '-d', '-x', String(columns), '-y', '100', ...command]);

  const screen = () => tmux(['capture-pane', '-p', '-J']).replace(/ +$/gm, '').trimEnd();
  const matches = (pattern) =>
    typeof pattern === 'string' ? screen().includes(pattern) : pattern.test(screen());
  return {
    screen,
    /** Sends keys in one piece, as a paste or a quick typist does. */
    type(keys) {
      tmux(['load-buffer', '-', ';', 'paste-buffer', '-r'], keys);
    },
    /** Waits until the screen shows a text or matches a pattern. */
    shows: (pattern) =>
      until(
        () => matches(pattern),
        () => `${pattern} is not on the screen:\n${screen()}`,
      ),
    resize: (width) => tmux(['resize-window', '-x', String(width), '-y', '100']),
    close: () => tmux(['kill-server']),
  };
}
