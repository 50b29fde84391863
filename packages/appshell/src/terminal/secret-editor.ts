import { createInterface, type Interface } from 'node:readline';
import { PassThrough } from 'node:stream';
import { INTERRUPTED, type Line } from '../input/line-source.js';
import type { Editor, EditorSettings } from './editor.js';
import type { Drawing, Screen } from './screen.js';

const QUIT = '\x1c';

/** Reads a line and shows only its prompt. It moves no cursor, so it suits any terminal. */
export class SecretEditor implements Editor, Drawing {
  readonly isBusy = false;
  readonly #keys = new PassThrough();
  readonly #readline: Interface;
  #isDone = false;

  constructor(
    private readonly screen: Screen,
    private readonly settings: EditorSettings,
  ) {
    this.#readline = createInterface({ input: this.#keys, terminal: true, historySize: 0 })
      .on('line', (line) => this.#finish(line))
      .on('close', () => this.cancel(undefined))
      .on('SIGINT', () => this.cancel(INTERRUPTED))
      .on('SIGTSTP', () => {
        settings.onSignalKey('SIGTSTP');
        this.show();
      });
    screen.drawing = this;
    this.show();
  }

  press(keys: string): void {
    for (const key of keys) {
      if (key === QUIT) this.settings.onSignalKey('SIGQUIT');
      else this.#keys.emit('data', key);
    }
  }

  cancel(result: Exclude<Line, string>): void {
    this.#finish(result);
  }

  hide(): void {
    this.screen.write('\n');
  }

  show(): void {
    this.screen.write(this.settings.prompt);
  }

  #finish(line: Line): void {
    if (this.#isDone) return;
    this.#isDone = true;
    this.screen.drawing = undefined;
    this.#readline.close();
    this.screen.write(line === INTERRUPTED ? '^C\n' : '\n');
    this.settings.onDone(line);
  }
}
