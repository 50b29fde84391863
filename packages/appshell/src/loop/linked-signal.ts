import { onAbort } from '@cmdstack/cmdln/internal';

const isAborted = (signal: AbortSignal) => signal.aborted;

/**
 * The signal of a line or a session. It is aborted with its sources, but only until it ends, so a later
 * Ctrl-C does not reach the listeners of finished work. `AbortSignal.any()` cannot be unlinked.
 */
export class LinkedSignal {
  #signal: AbortSignal | undefined;
  #unlinks: (() => void)[] | undefined;

  constructor(private sources: readonly AbortSignal[]) {}

  /** It is made at its first use, as most lines never read it. */
  get signal(): AbortSignal {
    if (this.#signal) return this.#signal;
    const controller = new AbortController();
    const aborted = this.sources.find(isAborted);
    if (aborted) controller.abort(aborted.reason);
    this.#unlinks = this.sources.map((source) =>
      onAbort(source, () => controller.abort(source.reason)),
    );
    this.#signal = controller.signal;
    return this.#signal;
  }

  end(): void {
    // Work that was aborted stays so, even if it reads its signal only later.
    if (!this.sources.some(isAborted)) this.sources = [];
    if (this.#unlinks) for (const unlink of this.#unlinks) unlink();
  }
}
