// The text of bars and spinners.

import { displayWidth, truncate, visible } from '@cmdstack/options/internal';

export interface Task {
  text: string;
  count: number;
  readonly total: number | undefined;
  readonly unit: 'bytes' | undefined;
  readonly started: number;
  /** Its count at some times in the last seconds, the oldest first. */
  readonly samples: { readonly time: number; readonly count: number }[];
}

/** The least time between two redraws, in milliseconds. */
export const FRAME = 80;

const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const BAR = { least: 5, most: 30 };
/** A label keeps this many columns, if it wants them, before a bar gets its rate or the time left. */
const MIN_LABEL_WIDTH = 10;

/** In milliseconds. A rate from less time jumps about, and one from more is slow to follow a change. */
const RATE = { after: 1000, over: 10_000, sampleEvery: 500 };
const TIME_LEFT_AFTER = 3000;

export function sample({ samples, count }: Task, time: number): void {
  if (time - (samples.at(-1)?.time ?? -Infinity) >= RATE.sampleEvery) samples.push({ time, count });
  if (samples.length > RATE.over / RATE.sampleEvery) samples.shift();
}

/** Steps in a second. The first sample is left out once there are others, as a download may resume half way. */
function rateOf({ samples, count, started }: Task, now: number): number | undefined {
  const from = samples[samples.length > 2 ? 1 : 0];
  if (!from || now - started < RATE.after) return undefined;
  return Math.max(0, ((count - from.count) * 1000) / (now - from.time));
}

function sizeText(bytes: number): string {
  const units = ['B', 'kB', 'MB', 'GB', 'TB'];
  let [size, at] = [bytes, 0];
  for (; size >= 999.5 && at < units.length - 1; at++) size /= 1000;
  return `${size.toFixed(at > 0 && size < 99.95 ? 1 : 0)} ${units[at]}`;
}

function timeText(seconds: number): string {
  const whole = Math.ceil(seconds);
  const minutes = Math.floor(whole / 60);
  if (minutes === 0) return `${whole}s`;
  return minutes < 60
    ? `${minutes}m${whole % 60}s`
    : `${Math.floor(minutes / 60)}h${minutes % 60}m`;
}

/** The figures after a bar, the most needed first. */
function figuresOf(task: Task, now: number): string[] {
  const { count, total, unit, started } = task;
  const amount = unit === 'bytes' ? sizeText : String;
  const rate = rateOf(task, now);
  const knowsEnd = total !== undefined && count < total && now - started >= TIME_LEFT_AFTER;
  const figures = [
    total === undefined ? count > 0 && amount(count) : `${amount(count)}/${amount(total)}`,
    knowsEnd && rate && `${timeText((total - count) / rate)} left`,
    unit === 'bytes' && rate !== undefined && `${sizeText(rate)}/s`,
  ];
  return figures.filter((text) => typeof text === 'string');
}

function padded(text: string, width: number): string {
  const cut = truncate(text, width);
  return cut + ' '.repeat(Math.max(width - displayWidth(cut), 0));
}

function barOf({ count, total = 1 }: Task, size: number): string {
  const filled = Math.round(size * Math.max(0, Math.min(count / total, 1)));
  return '█'.repeat(filled) + '░'.repeat(size - filled);
}

/** Each line leaves the terminal's last column free, so that it does not wrap. The bars line up. */
function linesOf(
  tasks: readonly Task[],
  width: number,
  now: number,
  isAnimated: boolean,
): string[] {
  const rows = tasks.map((task) => ({
    task,
    label: visible(task.text),
    figures: figuresOf(task, now),
  }));
  const bars = rows.filter(({ task }) => task.total !== undefined);
  const labelWidth = Math.max(0, ...bars.map(({ label }) => displayWidth(label)));
  /** What the figures leave for a label and a bar, with the two blanks around the bar. */
  const roomWith = (count: number) =>
    width -
    2 -
    Math.max(0, ...bars.map(({ figures }) => figures.slice(0, count).join('  ').length));
  const needed = Math.min(labelWidth, MIN_LABEL_WIDTH) + BAR.least;
  const count = [3, 2].find((each) => roomWith(each) >= needed) ?? 1;
  const room = roomWith(count);
  const size = Math.max(BAR.least, Math.min(BAR.most, Math.floor(width / 3), room - labelWidth));
  const frame = SPINNER[isAnimated ? Math.floor(now / FRAME) % SPINNER.length : 0];
  return rows.map(({ task, label, figures }) => {
    const parts =
      task.total === undefined
        ? [frame, label, figures.join('  ')]
        : [
            padded(label, Math.min(labelWidth, room - size)),
            barOf(task, size),
            figures.slice(0, count).join('  '),
          ];
    return truncate(parts.join(' ').trimEnd(), width);
  });
}

/** A line for each task, as far as the terminal has rows. One row stays free for the output above. */
export function progressLines(
  tasks: readonly Task[],
  { columns, rows }: Partial<NodeJS.WriteStream>,
  isAnimated: boolean,
): string[] {
  const width = (columns || 80) - 1;
  const height = Math.max((rows || 24) - 1, 1);
  const shown = tasks.length > height ? tasks.slice(0, Math.max(height - 1, 1)) : tasks;
  const more =
    tasks.length > shown.length ? [truncate(`and ${tasks.length - shown.length} more`, width)] : [];
  return [...linesOf(shown, width, Date.now(), isAnimated), ...more].slice(0, height);
}
