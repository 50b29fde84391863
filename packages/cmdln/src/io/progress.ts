// `context.progress()`: a bar or a spinner on a terminal, or news for the host of the run.

import { displayWidth, flagValue, visible } from '@cmdstack/options/internal';
import type { Progress } from '../model/context.js';
import type { Run } from '../model/run.js';
import { isTerminal } from '../process/streams.js';
import { StatusLine } from './status-line.js';

interface Task {
  text: string;
  count: number;
  readonly total: number | undefined;
}

/** The least time between two redraws, in milliseconds. */
const FRAME = 80;
const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const MAX_BAR_WIDTH = 30;

function cutTo(width: number, text: string): string {
  if (displayWidth(text) <= width) return text;
  const characters = [...text].slice(0, width);
  while (characters.length > 0 && displayWidth(characters.join('')) >= width) characters.pop();
  return width > 0 ? `${characters.join('')}…` : '';
}

/** It leaves the last column free, as a line that wrapped could not be wiped. */
function lineOf({ text, count, total }: Task, columns: number, isAnimated: boolean): string {
  const width = columns - 1;
  const label = visible(text);
  if (total === undefined) {
    const frame = SPINNER[isAnimated ? Math.floor(Date.now() / FRAME) % SPINNER.length : 0];
    return cutTo(width, `${frame} ${label}${count > 0 ? ` ${count}` : ''}`);
  }
  const size = Math.min(MAX_BAR_WIDTH, Math.floor(width / 3));
  const filled = Math.round(size * Math.max(0, Math.min(count / total, 1)));
  const gauge = ` ${'█'.repeat(filled)}${'░'.repeat(size - filled)} ${count}/${total}`;
  return cutTo(width, cutTo(width - gauge.length, label) + gauge);
}

/** All the progress of one run. A terminal shows the latest task that is not done. */
class Display {
  #tasks: Task[] = [];
  /** The steps of the tasks that are done. */
  #past = 0;
  #line: StatusLine | undefined;
  #timer: NodeJS.Timeout | undefined;
  #lastDrawn = 0;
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

  start(text: string, total: number | undefined): Progress {
    const task: Task = { text, count: 0, total };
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

  #draw = (): void => {
    const { host, env, stdout, stderr } = this.run;
    const task = this.#tasks.at(-1);
    this.#lastDrawn = Date.now();
    if (!task || this.#isOver) return;
    this.#timer ??= setInterval(this.#draw, FRAME).unref();
    if (host.onProgress) {
      const sum = (field: 'count' | 'total') =>
        this.#tasks.reduce((all, each) => all + (each[field] ?? Number.NaN), this.#past);
      host.onProgress(task.text, sum('count'), sum('total') || undefined);
      return;
    }
    const outputs = stderr === process.stderr ? [stdout, process.stdout] : [stdout];
    const line = this.#line ?? new StatusLine(stderr, [stderr, ...outputs].filter(isTerminal));
    this.#line = line;
    this.run.hideProgress = () => line.pause();
    // The log of a CI job keeps every frame.
    const isAnimated = !env.CI || flagValue(env.CI) === false;
    line.show(lineOf(task, (stderr as NodeJS.WriteStream).columns || 80, isAnimated));
  };

  #clear(): void {
    clearInterval(this.#timer);
    this.#line?.close();
    this.#timer = this.#line = this.run.hideProgress = undefined;
  }
}

const displays = new WeakMap<Run, Display>();

const UNSEEN: Progress = { advance() {}, done() {} };

export function startProgress(run: Run, text: string, total: number | undefined): Progress {
  const isSeen = run.host.onProgress || (isTerminal(run.stderr) && run.env.TERM !== 'dumb');
  if (!isSeen) return UNSEEN;
  const display = displays.get(run) ?? new Display(run);
  displays.set(run, display);
  return display.start(text, Number.isFinite(total) && Number(total) > 0 ? total : undefined);
}
