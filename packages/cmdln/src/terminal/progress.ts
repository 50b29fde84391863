// `context.progress()`: a bar or a spinner on a terminal, or news for the host of the run.

import { flagValue } from '@cmdstack/options/internal';
import type { Progress, ProgressSettings } from '../model/context.js';
import type { Run } from '../model/run.js';
import { isTerminal } from '../process/streams.js';
import { FRAME, progressLines, sample, type Task } from './progress-lines.js';
import { StatusArea } from './status-area.js';
import { beforeSuspension } from './suspension.js';

/** After this many milliseconds with no turn of the event loop, the thread counts as busy. */
const BUSY_AFTER = 3 * FRAME;

/** All the progress of one run. A terminal shows each task that is not done. */
class Display {
  #tasks: Task[] = [];
  /** The steps of the tasks that are done. */
  #past = 0;
  #area: StatusArea | undefined;
  #timer: NodeJS.Timeout | undefined;
  #lastDrawn = 0;
  #lastTick = 0;
  #stopListening: (() => void) | undefined;
  #isOver = false;

  constructor(private readonly run: Run) {
    const end = () => {
      this.#isOver = true;
      this.#clear();
    };
    run.cleanup.push({ undo: end, undoNow: end });
    // A second Ctrl-C ends the process at once, and could not take the bar away.
    if (run.aborted) end();
    else run.onAbort.add(end);
  }

  start(text: string, total: number | undefined, unit: Task['unit']): Progress {
    const task: Task = { text, count: 0, total, unit, started: Date.now(), samples: [] };
    this.#tasks.push(task);
    this.#draw();
    return {
      advance: (steps = 1, next = task.text) => {
        task.count += steps;
        task.text = next;
        if (Date.now() - this.#lastDrawn >= FRAME || task.count === total) this.#draw();
      },
      done: () => this.#finish(task),
    };
  }

  #finish(task: Task): void {
    if (!this.#tasks.includes(task)) return;
    if (this.run.host.onProgress) this.#draw();
    this.#past += task.count;
    this.#tasks = this.#tasks.filter((each) => each !== task);
    if (this.#tasks.length > 0) this.#draw();
    else this.#clear();
  }

  #tick = (): void => {
    this.#lastTick = Date.now();
    const isOwnTerminal = this.run.stderr === process.stderr && process.platform !== 'win32';
    if (this.#area && isOwnTerminal) this.#stopListening ??= beforeSuspension(this.#area.hide);
    this.#draw();
  };

  #leaveCtrlZ(): void {
    this.#stopListening?.();
    this.#stopListening = undefined;
  }

  #draw(): void {
    const { host, env, stdout, stderr } = this.run;
    const task = this.#tasks.at(-1);
    this.#lastDrawn = Date.now();
    if (!task || this.#isOver) return;
    this.#timer ??= setInterval(this.#tick, FRAME).unref();
    // A listener would keep Ctrl-Z from stopping a busy loop.
    if (this.#lastDrawn - this.#lastTick > BUSY_AFTER) this.#leaveCtrlZ();
    if (host.onProgress) {
      const sum = (field: 'count' | 'total') =>
        this.#tasks.reduce((all, each) => all + (each[field] ?? Number.NaN), this.#past);
      host.onProgress(task.text, sum('count'), sum('total') || undefined);
      return;
    }
    const outputs = stderr === process.stderr ? [stdout, process.stdout] : [stdout];
    const terminal = stderr as NodeJS.WriteStream;
    const area = this.#area ?? new StatusArea(terminal, [stderr, ...outputs].filter(isTerminal));
    this.#area = area;
    for (const each of this.#tasks) sample(each, this.#lastDrawn);
    // The log of a CI job keeps every frame.
    const isAnimated = !env.CI || flagValue(env.CI) === false;
    area.show(progressLines(this.#tasks, terminal, isAnimated), isAnimated);
  }

  #clear(): void {
    clearInterval(this.#timer);
    this.#leaveCtrlZ();
    this.#area?.close();
    this.#timer = this.#area = undefined;
  }
}

const displays = new WeakMap<Run, Display>();

const UNSEEN: Progress = { advance() {}, done() {} };

export function startProgress(run: Run, text: string, settings?: ProgressSettings): Progress {
  const { total, unit } = settings ?? {};
  const isSeen = run.host.onProgress || (isTerminal(run.stderr) && run.env.TERM !== 'dumb');
  if (!isSeen) return UNSEEN;
  const display = displays.get(run) ?? new Display(run);
  displays.set(run, display);
  return display.start(text, Number.isFinite(total) && Number(total) > 0 ? total : undefined, unit);
}
