// Shows one menu. The library draws it, but the terminal stays ours: it gets the keys through a stream of its
// own, so that Ctrl-C, Ctrl-D, Ctrl-Z and typing ahead work as at any question.

import type { Writable } from 'node:stream';
import type { ReadStream } from 'node:tty';
import type { Run } from '../model/run.js';
import { onAbort } from '../process/signals.js';
import { letGo, raiseInterrupt, suspend } from '../terminal/asking.js';
import type { Question } from '../terminal/question.js';
import { questionSignal } from '../terminal/run-turn.js';
import { autocomplete, autocompleteMultiselect } from './clack.js';
import { type Menu, NONE, rowsFor } from './rows.js';

const [CTRL_C, CTRL_D, CTRL_Z] = ['\x03', '\x04', '\x1a'];
const OUR_KEYS = new RegExp(`(\\r\\n?|[\\n${CTRL_C}${CTRL_D}${CTRL_Z}])`);
const HIDE_CURSOR = '\x1b[?25l';
const MOST_ROWS = 10;

/** The cursor is never hidden, as a process that is killed could not give it back. */
function outputFor(terminal: NodeJS.WriteStream): Writable {
  const output = {
    write: (text: string) => text === HIDE_CURSOR || terminal.write(text),
    on: terminal.on.bind(terminal),
    off: terminal.off.bind(terminal),
    get columns() {
      return terminal.columns || 80;
    },
    get rows() {
      return terminal.rows || 24;
    },
  };
  return output as unknown as Writable;
}

/** Starts the library's prompt. `picked` is settled by Enter, by Escape and by `cancel()`. */
function openMenu(run: Run, question: Question, selected: readonly string[]) {
  const terminal = run.stderr as NodeJS.WriteStream;
  const input = new (process.getBuiltinModule('node:stream').PassThrough)();
  const cancelling = new AbortController();
  const rows = rowsFor(question, terminal);
  let menu: Menu;
  const settings = {
    message: question.text,
    options(this: unknown) {
      menu = this as Menu;
      return rows(menu);
    },
    filter: () => true,
    maxItems: MOST_ROWS,
    input,
    output: outputFor(terminal),
    signal: cancelling.signal,
  };
  const isList = question.delimiter !== undefined;
  const picked: Promise<unknown> = isList
    ? autocompleteMultiselect({ ...settings, initialValues: [...selected] })
    : autocomplete({
        ...settings,
        ...(selected.length > 0 && { initialValue: selected[0] as string }),
      });
  return {
    picked,
    selected: () => menu.selectedValues,
    cancel: () => cancelling.abort(),
    press: (keys: string) => input.emit('data', keys),
    /** It returns false if no row matches, and so there is nothing to take. */
    submit(): boolean {
      const { focusedValue, userInput, selectedValues } = menu;
      if (selectedValues.length === 0 && userInput !== '') {
        if (focusedValue === undefined) return false;
        menu.toggleSelected(focusedValue);
      }
      return input.emit('data', '\r');
    },
  };
}

export async function showMenu(run: Run, question: Question): Promise<string[] | undefined> {
  const signal = questionSignal(run);
  const input = run.stdin as ReadStream;
  if (signal.aborted || input.readableEnded) return undefined;

  const decoder = new (process.getBuiltinModule('node:string_decoder').StringDecoder)();
  let unread = '';
  let isOver = false;
  const cancel = () => {
    if (!isOver) menu.cancel();
    isOver = true;
  };
  function onKeys(chunk: Buffer | string): void {
    for (const keys of decoder.write(chunk).split(OUR_KEYS).filter(Boolean)) {
      if (isOver) unread += keys;
      else if (keys === CTRL_Z) {
        const selected = menu.selected();
        menu.cancel();
        suspend(input);
        menu = openMenu(run, question, selected);
      } else if (keys === CTRL_C || keys === CTRL_D) {
        cancel();
        if (keys === CTRL_C) raiseInterrupt(run);
      } else if (OUR_KEYS.test(keys)) isOver = menu.submit();
      else menu.press(keys);
    }
  }

  input.setRawMode?.(true);
  let menu = openMenu(run, question, question.preset ?? []);
  const stopFollowing = onAbort(signal, cancel);
  // A terminal that has been closed can be neither read nor set.
  input.on('data', onKeys).on('end', cancel).on('error', cancel).resume();
  let picked: unknown;
  try {
    // Ctrl-Z replaces the menu.
    for (let awaited: unknown; awaited !== menu; ) {
      awaited = menu;
      picked = await menu.picked;
    }
  } finally {
    isOver = true;
    stopFollowing();
    input.off('data', onKeys).off('end', cancel).pause().setRawMode?.(false);
    input.off('error', cancel);
    letGo(run, input, typeof picked === 'symbol' ? '' : unread);
  }
  return typeof picked === 'symbol'
    ? undefined
    : ([picked].flat() as string[]).filter((value) => value !== NONE);
}
