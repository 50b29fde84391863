// A shell or a server: it keeps resources open from one command to the next, and closes them at its end.

import { redact } from '@cmdstack/options/internal';
import { type ResourceRecord, withDependencies } from '../model/resource.js';
import { abortError, Run, runOf } from '../model/run.js';
import type { Host, SessionStore } from '../model/run-settings.js';
import { type Cleanup, CleanupStack } from '../process/cleanup.js';
import type { Outputs } from '../process/destination.js';
import type { OpenResource } from './open-resource.js';

interface Kept {
  readonly instance: OpenResource;
  readonly use: Cleanup;
  /** Takes `use` off the session's stack. */
  remove(): void;
}

export class Session implements SessionStore {
  readonly runs: CleanupStack;
  /** The resources that it keeps, and their child processes. */
  readonly resources: CleanupStack;
  readonly secrets: unknown[];
  readonly fakes: Host['fakes'];
  readonly cwd: Host['cwd'];
  /** By resource, the answers to the prompts of its options. */
  readonly answers = new Map<ResourceRecord, Record<string, unknown>>();
  /** The instances that stand for its fakes. */
  readonly fakeInstances = new Map<ResourceRecord, OpenResource>();
  readonly #kept = new Map<ResourceRecord, Kept>();
  /** The run of the command that started the shell or the server, if there is one. */
  readonly #host: Run | undefined;
  /** This gives the closing of the resources its time limits. */
  readonly #run: Run;
  readonly #cleanup: CleanupStack;
  #gracePeriod: number | undefined;

  /** With the `signal` of a command, the session is on that run's cleanup stack and uses its fakes. */
  constructor(
    readonly outputs: Outputs,
    signal?: AbortSignal,
  ) {
    const host = runOf(signal);
    const gracePeriod = () => this.#gracePeriod ?? host?.gracePeriod;
    const settings = {
      stderr: outputs.stderr,
      get gracePeriod() {
        return gracePeriod();
      },
    };
    this.#host = host;
    this.#run = new Run(settings);
    if (signal) this.#run.follow(signal);
    this.secrets = this.#run.secrets;
    this.fakes = host?.host.fakes;
    this.cwd = host?.cwd;
    host?.secrets.push(this.secrets);

    // The runs are unwound first, because their own resources may depend on the session's.
    const managed = { push: () => () => {} };
    this.runs = new CleanupStack(managed);
    this.resources = new CleanupStack(managed);
    this.#cleanup = new CleanupStack(host?.cleanup);
    this.#cleanup.push({
      undo: async (outcome) => {
        outcome.errors.push(...(await this.runs.unwind(true)));
        await this.resources.undo(outcome);
      },
      undoNow: (outcome) => {
        this.runs.undoNow(outcome);
        this.resources.undoNow(outcome);
      },
    });
  }

  /** The kept instance of a resource, if it has the same options and was made from the same dependencies. */
  find(
    resource: ResourceRecord,
    opts: object,
    deps: readonly OpenResource[],
  ): OpenResource | undefined {
    const instance = this.#kept.get(resource)?.instance;
    if (!instance?.deps.every((dep, index) => dep === deps[index])) return undefined;
    const { isDeepStrictEqual } = process.getBuiltinModule('node:util');
    return isDeepStrictEqual({ ...instance.opts }, { ...opts }) ? instance : undefined;
  }

  instanceOf(resource: ResourceRecord): OpenResource | undefined {
    return this.#kept.get(resource)?.instance;
  }

  keep(instance: OpenResource): void {
    const use = instance.use(this.#run);
    this.#kept.set(instance.resource, { instance, use, remove: this.resources.push(use) });
  }

  /** Has a resource closed before the children that its `open` started are waited for. */
  raise(resource: ResourceRecord): void {
    this.resources.raise((this.#kept.get(resource) as Kept).use);
  }

  /** Lets go of a resource, and of those that depend on it. It gives the errors of closing them. */
  evict(resource: ResourceRecord, run: Run): Promise<unknown[]> {
    const evicted = new CleanupStack(run.cleanup);
    for (const [each, { instance, use, remove }] of this.#kept) {
      if (!withDependencies([each]).includes(resource)) continue;
      this.#kept.delete(each);
      remove();
      // The use passes to the run, so that its abort limits the time for the `close`.
      evicted.push(instance.use(run));
      use.undo({ failed: false, errors: [] });
    }
    return evicted.unwind(false);
  }

  /** Notes that a command was left running, so that the process need not wait for it after the session. */
  abandon(work: PromiseLike<unknown>): void {
    this.#host?.abandon(work);
  }

  /**
   * Closes everything, and gives the messages of the errors, with no secret in them. With `gracePeriod`,
   * each `close` gets only that long.
   */
  async end(gracePeriod?: number): Promise<string[]> {
    this.#gracePeriod = gracePeriod;
    if (gracePeriod !== undefined)
      this.#run.abort({ reason: abortError('the session has ended', 1), status: 1 });
    const errors = await this.#cleanup.unwind(false);
    this.#kept.clear();
    this.#run.release();
    for (const work of this.#run.abandoned) this.abandon(work);
    return this.#messagesOf(errors);
  }

  /** Finishes and closes what the runs in progress hold, as failures. It gives the messages of the errors. */
  async giveUpRuns(): Promise<string[]> {
    return this.#messagesOf(await this.runs.unwind(true));
  }

  #messagesOf(errors: readonly unknown[]): string[] {
    return errors.map((error) =>
      redact(String((error as Error | undefined)?.message ?? error), this.secrets),
    );
  }
}
