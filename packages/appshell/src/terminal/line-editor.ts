// The editing of one line by node:readline, to which this adds searching, and a Tab that lists.

import { EventEmitter } from 'node:events';
import { createInterface, type Interface } from 'node:readline';
import { INTERRUPTED, type Line } from '../input/line-source.js';
import type { Editor, EditorSettings, TabResult } from './editor.js';
import { HistorySearch, SEARCH_BACK, SEARCH_FORWARD } from './history-search.js';
import type { Drawing, Screen } from './screen.js';

/**
 * Matches one key, or pasted text. A Tab with more text after it was pasted, and so was a long run
 * of plain text.
 */
const KEY_OR_PASTED_TEXT = /(\t(?!$)|(?<=\P{Cc}{16})\P{Cc}+)|./gsu;

const GIVE_UP = '\x07';
const QUIT = '\x1c';

/** A longer list of candidates is shown only after a question. */
const MAX_ROWS = 100;

/** What readline needs of an output. It must not write to the stream, which may be redirected. */
function outputFor({ stream, write }: Screen): NodeJS.WritableStream {
  const output = {
    write,
    on: stream.on.bind(stream),
    removeListener: stream.removeListener.bind(stream),
    get columns() {
      return stream.columns;
    },
  };
  return output as unknown as NodeJS.WritableStream;
}

export class LineEditor implements Editor, Drawing {
  isBusy = false;
  readonly #keys = Object.assign(new EventEmitter(), { pause() {}, resume() {} });
  readonly #readline: Interface;
  /** With no repeats. */
  readonly #history: string[];
  #search: HistorySearch | undefined;
  /** A long list that waits for a yes. */
  #offered: readonly string[] | undefined;
  /** The line as it stood before the last key. */
  #shown = '';
  #hasListed = false;
  #isDone = false;

  constructor(
    private readonly screen: Screen,
    private readonly settings: EditorSettings,
  ) {
    const newestFirst = [...new Set(settings.history.toReversed())];
    this.#history = newestFirst.toReversed();
    this.#readline = createInterface({
      input: this.#keys as unknown as NodeJS.ReadableStream,
      output: outputFor(screen),
      terminal: true,
      prompt: settings.prompt,
      history: newestFirst,
      historySize: newestFirst.length + 1,
    });
    this.#readline
      // For an entry of several lines, newer Nodes pass the lines in reverse order. So the
      // displayed text is used.
      .on('line', () => this.#finish(this.#shown, ''))
      .on('close', () => this.cancel(undefined))
      .on('SIGINT', () => this.cancel(INTERRUPTED))
      .on('SIGTSTP', () => {
        settings.onSignalKey('SIGTSTP');
        this.#readline.prompt(true);
      });
    screen.startLine();
    screen.drawing = this;
    this.#readline.prompt();
  }

  /** One key at a time: given several, Node 20 adds them at the end, wherever the cursor is. */
  press(keys: string): void {
    for (const [key, pasted] of keys.matchAll(KEY_OR_PASTED_TEXT)) {
      if (key !== '\t') this.#hasListed = false;
      if (key === QUIT) this.settings.onSignalKey('SIGQUIT');
      else if (this.#offered) this.#answer(key);
      else if (this.#searches(key)) this.#drawSearch();
      else if (pasted) this.#readline.write(key);
      else if (key === '\t' && this.settings.complete) this.#tab(this.settings.complete);
      else this.#forward(key);
    }
  }

  #forward(key: string): void {
    this.#shown = this.#readline.line;
    this.#keys.emit('data', key);
  }

  cancel(result: Exclude<Line, string>): void {
    if (!this.#isDone && this.#readline.line !== '') {
      this.#readline.write(null, { ctrl: true, name: 'e' });
    }
    this.#finish(result, result === INTERRUPTED ? '^C\n' : '\n');
  }

  hide(): void {
    const { rows } = this.#readline.getCursorPos();
    this.screen.write(`${rows > 0 ? `\x1b[${rows}A` : ''}\r\x1b[J`);
  }

  show(): void {
    this.screen.startLine();
    // Readline first goes up by the rows that it takes the line to have.
    this.screen.write('\n'.repeat(this.#readline.getCursorPos().rows));
    this.#readline.prompt(true);
  }

  #setLine(line: string, cursor: number, prompt = this.settings.prompt): void {
    this.#readline.setPrompt(prompt);
    Object.assign(this.#readline, { line, cursor }).prompt(true);
  }

  /**
   * Whether the history search consumed the key. Any other key ends the search, and acts on the
   * line that was found.
   */
  #searches(key: string): boolean {
    const starts = this.settings.complete && (key === SEARCH_BACK || key === SEARCH_FORWARD);
    if (starts) this.#search ??= new HistorySearch(this.#history, this.#readline.line);
    const search = this.#search;
    if (!search || search.press(key)) return search !== undefined;
    const line = key === GIVE_UP ? search.original : search.line;
    this.#search = undefined;
    this.#setLine(line, line.length);
    return false;
  }

  #drawSearch(): void {
    const { line, cursor, prompt } = this.#search as HistorySearch;
    this.#setLine(line, cursor, prompt);
  }

  async #tab(complete: (line: string) => Promise<TabResult>): Promise<void> {
    const { line, cursor } = this.#readline;
    this.isBusy = true;
    const result = await complete(line.slice(0, cursor)).catch((): TabResult => ({ rows: [] }));
    this.isBusy = false;
    if (this.#isDone) return;
    if ('text' in result) {
      const start = line.slice(0, cursor - result.replaced.length) + result.text;
      this.#setLine(start + line.slice(cursor), start.length);
    } else if (result.rows.length > 0 && !this.#hasListed) {
      this.#list(result.rows);
    }
    this.settings.onReady();
  }

  /** The line stays above the list, and is drawn again below it. */
  #list(rows: readonly string[]): void {
    this.#hasListed = true;
    this.hide();
    this.screen.write(`${this.settings.prompt}${this.#readline.line}\n`);
    this.#offered = rows;
    if (rows.length > MAX_ROWS) this.screen.write(`Show all ${rows.length} candidates? (y or n)`);
    else this.#answer('y');
  }

  #answer(key: string): void {
    if (key === '\t') return;
    const rows = this.#offered as readonly string[];
    this.#offered = undefined;
    this.screen.startLine();
    if (/^[yY ]$/.test(key)) this.screen.write(`${rows.join('\n')}\n`);
    this.show();
  }

  #finish(line: Line, trailer: string): void {
    if (this.#isDone) return;
    this.#isDone = true;
    this.screen.drawing = undefined;
    this.#readline.close();
    if (trailer !== '') this.screen.write(trailer);
    this.settings.onDone(line);
  }
}
