// The rows of a menu, for the text that has been typed into it.

import type { Candidate } from '@cmdstack/completion';
import { truncate, visible } from '@cmdstack/options/internal';
import type { Question } from '../terminal/question.js';

/** The parts of the library's prompt that we use. */
export interface Menu {
  readonly state: string;
  readonly userInput: string;
  readonly selectedValues: readonly string[];
  focusedValue: string | undefined;
  isNavigating: boolean;
  toggleSelected(value: string): void;
}

/** The columns that the library's frame, and its mark for a row, take. */
const MARGIN = 8;

/** The value of the row that leaves an optional question empty. */
export const NONE = '';

/** Its label is made only if it is drawn, so that a long list costs little. */
class Row {
  readonly value: string;

  constructor(
    private readonly candidate: Candidate,
    private readonly menu: Menu,
    private readonly output: { readonly columns?: number },
  ) {
    this.value = candidate.value;
  }

  get label(): string {
    const { value, description = '' } = this.candidate;
    const name = value === NONE ? '(none)' : visible(value);
    if (this.menu.state === 'submit') return name;
    // The library marks the focus among check boxes by colour alone, and there may be none.
    const mark = this.menu.focusedValue === value ? '> ' : '  ';
    const text = `${mark}${name}  ${visible(description)}`.trimEnd();
    return truncate(text, (this.output.columns || 80) - MARGIN);
  }
}

/** An exact match comes first, and what was typed comes last, if it may be the answer. */
function matches(question: Question, typed: string, picked: readonly string[]): Candidate[] {
  const { candidates, isOpen, isOptional, preset = [], delimiter } = question;
  const known = new Set(candidates.map(({ value }) => value));
  const others = [...new Set([...preset, ...picked])].filter((value) => !known.has(value));
  const all: Candidate[] = [...others.map((value) => ({ value })), ...candidates];
  if (typed === '') {
    const offersNone = isOptional && preset.length === 0 && delimiter === undefined;
    return offersNone ? [{ value: NONE }, ...all] : all;
  }
  const text = typed.toLowerCase();
  const exact = all.filter(({ value }) => value === typed);
  const near = all.filter(
    ({ value, description = '' }) =>
      value !== typed && `${value}\n${description}`.toLowerCase().includes(text),
  );
  const own = isOpen && exact.length === 0 ? [{ value: typed, description: '(as typed)' }] : [];
  return [...exact, ...near, ...own];
}

/** Gives the function that the library calls for its rows, at each key and each frame. */
export function rowsFor(question: Question, output: { readonly columns?: number }) {
  const isList = question.delimiter !== undefined;
  let last: { readonly typed: string; readonly rows: Row[] } | undefined;
  return (menu: Menu): Row[] => {
    const typed = menu.userInput;
    if (last?.typed !== typed) {
      const candidates = matches(question, typed, isList ? menu.selectedValues : []);
      last = { typed, rows: candidates.map((each) => new Row(each, menu, output)) };
      // The focus goes to the best match, and does not stay on the row that had it.
      menu.focusedValue = undefined;
    }
    // With nothing typed, Space ticks a box.
    if (isList && typed === '') menu.isNavigating = true;
    return last.rows;
  };
}
