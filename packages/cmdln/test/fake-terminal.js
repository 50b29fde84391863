// biome-ignore-all lint/suspicious/noControlCharactersInRegex: they move the cursor.
import { PassThrough, Writable } from 'node:stream';
import { vi } from 'vitest';

/** A terminal in this process, with the escape sequences that bars, questions and menus use. Its rows do not wrap. */
export function fakeTerminal({ columns = 80, rows = 24 } = {}) {
  const cells = [[]];
  let [row, column, top] = [0, 0, 0];
  let saved;
  const down = () => {
    cells[++row] ??= [];
    top = Math.max(top, row - rows + 1);
  };
  const eraseRight = () => cells[row].splice(column);
  const controls = {
    '\r': () => (column = 0),
    '\n': () => show('\x1bD\r'),
    '\x1bD': down,
    '\x1b7': () => (saved = [row - top, column]),
    '\x1b8': () => ([row, column] = [saved[0] + top, saved[1]]),
  };
  const sequences = {
    A: (count) => (row = Math.max(top, row - (count || 1))),
    B: (count) => Array.from({ length: count || 1 }, down),
    C: (count) => (column += count || 1),
    D: (count) => (column = Math.max(0, column - (count || 1))),
    G: (count) => (column = (count || 1) - 1),
    K: (count) => (count === 2 ? cells[row].splice(0) : eraseRight()),
    J: () => [eraseRight(), cells.slice(row + 1).map((each) => each?.splice(0))],
  };
  function show(text) {
    for (const [piece, count, letter] of text.matchAll(/\x1b\[([\d;?]*)(\w)|\x1b.|./gsu)) {
      if (letter) sequences[letter]?.(Number(count));
      else if (controls[piece]) controls[piece]();
      else cells[row][column++] = piece;
    }
  }

  const stderr = new Writable({
    write(chunk, _encoding, done) {
      terminal.written += chunk;
      show(String(chunk));
      done();
    },
  });
  const stdin = Object.assign(new PassThrough(), { isTTY: true, isRaw: false });
  stdin.setRawMode = (isRaw) => Object.assign(stdin, { isRaw });
  Object.assign(stderr, { isTTY: true, columns, rows });

  const terminal = {
    streams: { stdin, stdout: stderr, stderr, env: {} },
    written: '',
    /** Puts text on the screen past the streams, as a child or the terminal's own echo does. */
    show,
    type: (keys) => stdin.write(keys),
    screen: () =>
      Array.from(cells, (each = []) => Array.from(each, (cell) => cell ?? ' '))
        .map((each) => each.join('').trimEnd())
        .join('\n')
        .trimEnd(),
    shows: (pattern) =>
      vi.waitFor(
        () => {
          const text = terminal.screen();
          if (typeof pattern === 'string' ? !text.includes(pattern) : !pattern.test(text))
            throw new Error(`${pattern} is not on the screen:\n${text}`);
        },
        { interval: 2, timeout: 10_000 },
      ),
    async answer(question, keys) {
      await terminal.shows(question);
      terminal.type(keys);
    },
  };
  return terminal;
}
