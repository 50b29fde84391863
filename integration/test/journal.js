import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { exec, scratch, until } from '../../test-support/programs.js';

/** A file in which a program under test notes what it does, one line for each event. */
export function openJournal() {
  const JOURNAL = join(scratch({ journal: '' }), 'journal');
  const lines = () => readFileSync(JOURNAL, 'utf8').split('\n').slice(0, -1);
  const isRunning = (pid) => /^[^Z]/.test(exec('ps', ['-o', 'stat=', '-p', pid]).stdout.trim());
  const children = () => lines().flatMap((line) => /^pid (\d+)$/.exec(line)?.[1] ?? []);
  return {
    env: { JOURNAL },
    children,
    note: (text) => appendFileSync(JOURNAL, `${text}\n`),
    events: () => lines().filter((line) => !/^(pid|ready|acted)/.test(line)),
    running: () => children().filter(isRunning),
    /** Waits for a line with this start, or until `isOver()`. */
    shows: (start, isOver) =>
      until(
        () => lines().find((line) => line.startsWith(start)) ?? isOver?.(),
        () => `"${start}" is not among: ${lines()}`,
      ),
    childrenEnd: () =>
      until(
        () => !children().some(isRunning),
        () => 'a child is still running',
      ),
  };
}
