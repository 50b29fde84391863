// Shows one menu. The library draws it, but the terminal stays ours: it gets the keys through a stream of its
// own, so that Ctrl-C, Ctrl-D, Ctrl-Z and typing ahead work as at any question.

import type { Writable } from 'node:stream';
import type { ReadStream } from 'node:tty';
import { visible } from '@cmdstack/options/internal';
import type { Run } from '../model/run.js';
import { deliverSignals, onAbort } from '../process/signals.js';
import { letGo, raiseInterrupt, suspend } from '../terminal/asking.js';
import type { Question } from '../terminal/question.js';
import { questionSignal } from '../terminal/run-turn.js';
import { autocomplete, autocompleteMultiselect } from './clack.js';
import { holdWrites } from './hold-writes.js';
import { type Menu, NONE, rowsFor } from './rows.js';

const [CTRL_C, CTRL_D, CTRL_Z] = ['\x03', '\x04', '\x1a'];
const OUR_KEYS = new RegExp(`(\\r\\n?|[\\n${CTRL_C}${CTRL_D}${CTRL_Z}])`);
const HIDE_CURSOR = '\x1b[?25l';
const MOST_ROWS = 10;

/** Writes to the terminal, past what is held back. */
type Draw = (text: string) => boolean;

/**
 * The cursor is never hidden, as a process that is killed could not give it back. Check boxes leave
 * the names of those that were ticked on the screen, where the library leaves a count.
 */
function outputFor(
  terminal: NodeJS.WriteStream,
  draw: Draw,
  ticked: () => string | undefined,
): Writable {
  const named = (text: string) => text.replace(/\d+ items selected/, (count) => ticked() ?? count);
  const output = {
    write: (text: string) => text === HIDE_CURSOR || draw(named(text)),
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
function openMenu(run: Run, draw: Draw, question: Question, selected: readonly string[]) {
  const terminal = run.stderr as NodeJS.WriteStream;
  const input = new (process.getBuiltinModule('node:stream').PassThrough)();
  const cancelling = new AbortController();
  const rows = rowsFor(question, terminal);
  let menu: Menu;
  const isList = question.delimiter !== undefined;
  const ticked = () =>
    isList && menu.state === 'submit'
      ? visible(menu.selectedValues.join(', ')) || '(none)'
      : undefined;
  const settings = {
    message: question.text,
    options(this: unknown) {
      menu = this as Menu;
      return rows(menu);
    },
    filter: () => true,
    maxItems: MOST_ROWS,
    input,
    output: outputFor(terminal, draw, ticked),
    signal: cancelling.signal,
  };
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
    /** It returns false if there is nothing to take yet. Among check boxes, the first Enter after a search only ticks. */
    submit(): boolean {
      const { focusedValue, userInput, selectedValues } = menu;
      // An arrow key selects `undefined` if nothing matches.
      if (selectedValues.every((value) => value === undefined) && userInput !== '') {
        if (focusedValue === undefined) return false;
        if (isList) return !input.emit('data', '\t');
        menu.toggleSelected(focusedValue);
      }
      return input.emit('data', '\r');
    },
  };
}

/** Keys that were pressed while the user waited must not pick from a list that no one has seen. */
async function dropTypedKeys(input: ReadStream): Promise<void> {
  const ignore = () => {};
  input.setRawMode?.(true);
  input.on('data', ignore).on('error', ignore).resume();
  await deliverSignals();
  input.off('data', ignore).pause().setRawMode?.(false);
  input.off('error', ignore);
}

export async function showMenu(run: Run, question: Question): Promise<string[] | undefined> {
  const signal = questionSignal(run);
  const input = run.stdin as ReadStream;
  if (question.isLate && !signal.aborted) await dropTypedKeys(input);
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
        menu = openMenu(run, draw, question, selected);
      } else if (keys === CTRL_C || keys === CTRL_D) {
        cancel();
        if (keys === CTRL_C) raiseInterrupt(run);
      } else if (OUR_KEYS.test(keys)) isOver = menu.submit();
      else menu.press(keys);
    }
  }

  input.setRawMode?.(true);
  const draw: Draw = run.stderr.write.bind(run.stderr);
  let menu = openMenu(run, draw, question, question.preset ?? []);
  const releaseWrites = holdWrites(run);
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
    releaseWrites();
    letGo(run, input, typeof picked === 'symbol' ? '' : unread);
  }
  return typeof picked === 'symbol'
    ? undefined
    : ([picked].flat() as string[]).filter((value) => value !== NONE);
}
