// A file's lock as it is on disk. Every release must keep to this, as they share files.
//
// The lock is the folder `FILE.lock`. A process that wants it makes a claim there: a folder named
// `PID-START-PLACE-RANDOM`. It holds the lock if it then sees no other claim, and otherwise withdraws.
// A dead holder's claim is removed by its name, so two waiters that both do so harm no third one.
// The holder writes its draft inside its claim, so it cannot replace the file once that is gone.

import { type Holder, hasRunSince, isAlive, thisProcess } from './holder.js';

/** How often a holder touches its claim, for the waiters that cannot see its process. */
const HEARTBEAT = 1000;

/** Such a waiter removes a claim that it has watched for this long with no heartbeat. */
const SILENCE = 4000;

/** It need not watch a claim that is older than the clocks of two hosts are likely to differ. */
const LONG_AGO = 600_000;

const CLAIM = /^([1-9]\d*)-(\d+)-(\w+)-\w+$/;

const fs = () => process.getBuiltinModule('node:fs');
const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code;

function holderOf(claim: string): Holder {
  const [, pid, start, place = ''] = CLAIM.exec(claim) ?? [];
  return { pid: Number(pid), start: Number(start), place };
}

/** One attempt to get the lock of a file, and then the holding of it. */
export class LockFolder {
  readonly path: string;
  /** The folder of our own claim. */
  readonly claim: string;
  /** The other process that was last seen to hold the lock, for messages. */
  rival: string | undefined;
  readonly #self = thisProcess();
  readonly #name: string;
  /** The last heartbeat of each claim, and when we first saw it. */
  readonly #heard = new Map<string, { readonly beat: number; readonly at: number }>();
  #heartbeat: NodeJS.Timeout | undefined;

  constructor(file: string) {
    const { pid, start, place } = this.#self;
    this.path = `${file}.lock`;
    this.#name = [pid, start, place, Math.random().toString(36).slice(2)].join('-');
    this.claim = this.#pathOf(this.#name);
  }

  /** Takes the lock, unless a live process has it or wants it at the same instant. */
  tryToTake(): boolean {
    try {
      this.#makeFolder();
      for (const claim of this.#rivals()) {
        if (this.#isAbandoned(claim)) this.#remove(claim);
      }
      if (this.#hasRival()) return false;
      fs().mkdirSync(this.claim);
      if (this.#hasRival()) {
        this.release();
        return false;
      }
    } catch (error) {
      // Another process has removed the folder, or has written in a claim while we removed it.
      if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTEMPTY') return false;
      throw error;
    }
    this.rival = undefined;
    this.#heartbeat = setInterval(() => this.#beat(), HEARTBEAT).unref();
    return true;
  }

  get isHeld(): boolean {
    return fs().existsSync(this.claim);
  }

  release(): void {
    clearInterval(this.#heartbeat);
    try {
      this.#remove(this.#name);
      fs().rmdirSync(this.path);
    } catch {
      // The folder holds another's claim by now. A claim of ours that stays ends with this process.
    }
  }

  #pathOf(claim: string): string {
    return process.getBuiltinModule('node:path').join(this.path, claim);
  }

  #makeFolder(): void {
    try {
      fs().mkdirSync(this.path);
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
      // A link in a stranger's repository must not lead us to remove anything elsewhere.
      if (!fs().lstatSync(this.path).isDirectory()) throw new Error(`${this.path} is in the way`);
    }
  }

  #remove(claim: string): void {
    fs().rmSync(this.#pathOf(claim), { recursive: true, force: true });
  }

  #rivals(): string[] {
    return fs()
      .readdirSync(this.path)
      .filter((name) => CLAIM.test(name) && name !== this.#name);
  }

  #hasRival(): boolean {
    const [claim] = this.#rivals();
    if (claim === undefined) return false;
    const { pid, place } = holderOf(claim);
    this.rival = `process ${pid}${place === this.#self.place ? '' : ' of another host or container'}`;
    return true;
  }

  #isAbandoned(claim: string): boolean {
    const holder = holderOf(claim);
    const alive = isAlive(holder, this.#self);
    if (alive !== undefined) return !alive;

    const beat = fs().lstatSync(this.#pathOf(claim)).mtimeMs;
    const heard = this.#heard.get(claim);
    const now = performance.now();
    if (heard?.beat === beat && now - heard.at < SILENCE) return false;
    this.#heard.set(claim, { beat, at: now });
    const isSilent = heard?.beat === beat || (!heard && Date.now() - beat > LONG_AGO);
    return isSilent && !hasRunSince(holder, this.#self, beat);
  }

  #beat(): void {
    try {
      fs().utimesSync(this.claim, new Date(), new Date());
    } catch {
      // The lock is lost, which the write will report.
    }
  }
}
