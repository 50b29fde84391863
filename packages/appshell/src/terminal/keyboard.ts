// The terminal's input. It is ours, and in raw mode, only while a line is being edited. At all other
// times it is in its normal mode and we do not read it, so it belongs to the command and its children.

import { syncBuiltinESMExports } from 'node:module';
import { StringDecoder } from 'node:string_decoder';
import { ReadStream } from 'node:tty';

interface Handle {
  reading: boolean;
  readStop(): void;
}

/** A new stream on a terminal, which stops reading when it is paused, as Node has `process.stdin` do. */
function reopened(descriptor: number): NodeJS.ReadStream {
  const stream = Object.assign(new ReadStream(descriptor), { fd: descriptor });
  const inner = stream as unknown as { _handle?: Handle; _readableState: { reading: boolean } };
  const stop = () => {
    if (!inner._handle?.reading || stream.readableFlowing) return;
    inner._handle.reading = inner._readableState.reading = false;
    inner._handle.readStop();
  };
  return stream.on('pause', () => process.nextTick(stop));
}

export interface Listener {
  onKeys(keys: string): void;
  onEnd(): void;
}

export class Keyboard {
  /** Whether something has read the terminal since we last let go of it. */
  wasRead = false;
  readonly #decoder = new StringDecoder();
  readonly #wasRaw: boolean;
  #listener: Listener | undefined;
  #isRaw = false;
  /** The listeners for keys that the program had before any command ran. */
  readonly #lasting: unknown[];

  constructor(public stream: NodeJS.ReadStream) {
    this.#wasRaw = stream.isRaw === true;
    this.#lasting = stream.listeners('keypress');
    this.#watch();
  }

  take(listener: Listener, isRaw: boolean): void {
    this.#listener = listener;
    this.#isRaw = isRaw;
    this.tidy();
    this.setRaw(isRaw);
    this.stream.on('data', this.#onData).resume();
    if (this.#hasEnded()) process.nextTick(this.#onEnd);
  }

  /** `unused` is what was typed ahead. A command can read it, and the next prompt gets what it leaves. */
  letGo(unused: string): void {
    const { stream } = this;
    this.#listener = undefined;
    this.wasRead = false;
    stream.off('data', this.#onData).pause();
    this.setRaw(false);
    if (unused !== '' && !this.#hasEnded()) stream.unshift(unused.replace(/\r\n?/g, '\n'));
    // As on a fresh stream, a listener for `data` starts the flow.
    Reflect.set(stream, 'readableFlowing', null);
  }

  /** Drops what was typed ahead, as the terminal does on Ctrl-C with what it still holds. */
  flush(): void {
    const { stream } = this;
    if (stream.readableLength === 0) return;
    stream.read(stream.readableLength);
    stream.resume().pause();
  }

  /** Undoes what a command did to the input, so that it is as new for the next. */
  tidy(): void {
    const { stream } = this;
    const { fd } = stream as { fd?: number };
    stream.removeAllListeners('readable');
    for (const listener of stream.listeners('keypress')) {
      if (!this.#lasting.includes(listener)) stream.off('keypress', listener as () => void);
    }
    this.setRaw(false);
    // Ctrl-D ends the input of one command, but a stream can end only once.
    if (!this.#hasEnded() || fd === undefined) return;
    try {
      this.stream = reopened(fd);
    } catch {
      return;
    }
    // `process.stdin` now gives the new one, and so must an import of it.
    syncBuiltinESMExports();
    this.#watch();
  }

  /** What Ctrl-Z and Ctrl-\ do outside raw mode. It returns if the job is brought back. */
  raise(signal: 'SIGTSTP' | 'SIGQUIT'): void {
    if (process.platform === 'win32') return;
    this.setRaw(false);
    if (signal === 'SIGQUIT') process.removeAllListeners(signal);
    process.kill(0, signal);
    this.setRaw(this.#isRaw);
  }

  setRaw(isRaw: boolean): void {
    const wanted = isRaw || this.#wasRaw;
    if (!this.stream.destroyed && Boolean(this.stream.isRaw) !== wanted)
      this.stream.setRawMode?.(wanted);
  }

  close(): void {
    this.setRaw(false);
    this.stream
      .off('end', this.#onEnd)
      .off('error', this.#onEnd)
      .off('resume', this.#onResume)
      .pause();
  }

  #hasEnded(): boolean {
    return this.stream.readableEnded || this.stream.destroyed;
  }

  #watch(): void {
    this.stream.on('end', this.#onEnd).on('error', this.#onEnd).on('resume', this.#onResume);
  }

  #onData = (chunk: Buffer | string): void => this.#listener?.onKeys(this.#decoder.write(chunk));

  #onEnd = (): void => this.#listener?.onEnd();

  #onResume = (): void => {
    this.wasRead ||= !this.#listener && this.stream.readableFlowing === true;
  };
}
