// The lines typed at a terminal, and the Ctrl-C of the command that runs between them.

import { deliverSignals, inRedirection } from '@cmdstack/cmdln/internal';
import { INTERRUPTED, type Line, type LineSource, type ReadRequest } from '../input/line-source.js';
import { type Editor, type EditorSettings, PlainEditor, type TabResult } from './editor.js';
import { Keyboard } from './keyboard.js';
import { LineEditor } from './line-editor.js';
import type { Screen } from './screen.js';
import { SecretEditor } from './secret-editor.js';

const CTRL_C = '\x03';

/** Up to a key that may end the line. A Tab with text after it was pasted, and is only a blank. */
const NEXT_KEYS = new RegExp(`^[^]*?(?:[\\r\\n${CTRL_C}\x04]|\\t(?=\\t*$)|$)`);

/** npm passes on a Ctrl-C that the terminal has also sent to us. It counts once. */
const DUPLICATE_SIGNAL_MS = 50;

interface TerminalHelpers {
  readonly isDumb: boolean;
  history(): readonly string[];
  complete(line: string, statement: string | undefined): Promise<TabResult>;
}

export class Terminal implements LineSource {
  readonly name = undefined;
  readonly lineNumber = 0;
  readonly keyboard: Keyboard;
  /** Gets Ctrl-C while a command runs. */
  onInterrupt: (() => void) | undefined;
  /** Keys that no editor has taken yet. */
  #keys = '';
  #afterReturn = false;
  #hasEnded = false;
  #editor: Editor | undefined;
  #isReadingCommand = false;
  #lastInterrupt = -Infinity;
  #borrowers = 0;
  #waking: NodeJS.Timeout | undefined;

  constructor(
    input: NodeJS.ReadStream,
    private readonly screen: Screen,
    private readonly helpers: TerminalHelpers,
  ) {
    this.keyboard = new Keyboard(input);
    process.on('exit', this.#restore);
  }

  read({ prompt, isCommand, statement, isSecret, signal }: ReadRequest): Promise<Line> {
    const { keyboard, screen, helpers } = this;
    return new Promise((resolve) => {
      if (signal?.aborted) return resolve(undefined);
      if (this.#editor && this.#isReadingCommand && !isCommand)
        throw new Error('cannot ask a question while a command is being typed');
      this.#isReadingCommand = isCommand;
      const cancel = () => editor.cancel(undefined);
      // Cancel any question that an earlier command left unanswered.
      this.#editor?.cancel(undefined);
      const settings: EditorSettings = {
        prompt,
        history: isCommand ? helpers.history() : [],
        complete: isCommand ? (line) => helpers.complete(line, statement) : undefined,
        onReady: () => this.#feed(),
        onSignalKey: (name) => keyboard.raise(name),
        onDone: (line) => {
          this.#editor = undefined;
          signal?.removeEventListener('abort', cancel);
          process.off('SIGQUIT', this.#onQuit);
          // The LF of a CRLF is part of the line that has ended.
          keyboard.letGo(this.#afterReturn ? this.#keys.replace(/^\n/, '') : this.#keys);
          this.#afterReturn &&= this.#keys === '';
          this.#keys = '';
          if (line === INTERRUPTED) this.onInterrupt?.();
          else this.#lastInterrupt = -Infinity;
          resolve(line);
        },
      };
      this.#hasEnded = false;
      process.on('SIGQUIT', this.#onQuit);
      keyboard.take({ onKeys: this.#onKeys, onEnd: this.#onEnd }, isSecret || !helpers.isDumb);
      const EchoingEditor = helpers.isDumb ? PlainEditor : LineEditor;
      const editor = new (isSecret ? SecretEditor : EchoingEditor)(screen, settings);
      this.#editor = editor;
      signal?.addEventListener('abort', cancel);
    });
  }

  /** Takes a SIGINT. The terminal has shown `^C` itself, unless a line is being edited. */
  interrupt(): void {
    const now = performance.now();
    const isDuplicate = now - this.#lastInterrupt < DUPLICATE_SIGNAL_MS;
    this.#lastInterrupt = now;
    if (isDuplicate || this.#borrowers > 0) return;
    if (this.#editor) {
      this.#editor.cancel(INTERRUPTED);
      return;
    }
    // Through the stream, so that a progress bar gets out of the way.
    inRedirection(null, () => this.screen.stream.write('\n'));
    this.keyboard.flush();
    this.onInterrupt?.();
  }

  /** While `work` runs, Ctrl-C is meant for a child, so we do not act on it. */
  async handOver<Result>(work: () => Result | PromiseLike<Result>): Promise<Result> {
    this.#borrowers++;
    try {
      // The start of an action can be broken off by Ctrl-C, so the work waits until that is over.
      await undefined;
      return await work();
    } finally {
      await deliverSignals();
      this.#borrowers--;
    }
  }

  /** Keeps the process alive for a command that waits for nothing but Ctrl-C. */
  stayAwake(): void {
    this.#waking ??= setInterval(() => {}, 2 ** 30);
  }

  /** Makes the terminal as new for the next command, whatever the last did to it. */
  afterCommand(): void {
    clearInterval(this.#waking);
    this.#waking = undefined;
    if (this.#editor) return;
    this.keyboard.tidy();
    this.keyboard.letGo('');
  }

  close(): void {
    this.#editor?.cancel(undefined);
    this.keyboard.close();
    this.screen.close();
    process.off('exit', this.#restore);
  }

  #restore = (): void => this.keyboard.setRaw(false);

  /** A SIGQUIT from another process would otherwise leave the terminal in raw mode. */
  #onQuit = (): void => {
    this.#restore();
    process.removeAllListeners('SIGQUIT').kill(process.pid, 'SIGQUIT');
  };

  #onKeys = (keys: string): void => {
    this.#keys += keys;
    this.#feed();
  };

  #onEnd = (): void => {
    this.#hasEnded = true;
    this.#feed();
  };

  #feed(): void {
    while (this.#editor && !this.#editor.isBusy) {
      if (this.#keys === '') {
        if (this.#hasEnded) this.#editor.cancel(undefined);
        return;
      }
      const keys = NEXT_KEYS.exec(this.#keys)?.[0] as string;
      this.#keys = this.#keys.slice(keys.length);
      const isSecondHalf = this.#afterReturn && keys === '\n';
      this.#afterReturn = keys.endsWith('\r');
      if (!isSecondHalf) this.#editor.press(keys);
    }
  }
}
