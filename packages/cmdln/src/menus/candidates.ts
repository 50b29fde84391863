// A menu's candidates, from the `complete` that also feeds Tab.

import type { Candidate, CandidateList, CompleteFunction } from '@cmdstack/completion';
import { type OptionSpec, plainValues, redact, visible } from '@cmdstack/options/internal';
import { type ResourceRecord, resourceOf } from '../model/resource.js';
import { scopePath } from '../model/scope.js';
import { CleanupStack } from '../process/cleanup.js';
import { Opener } from '../run/on-demand.js';
import { readResource } from '../run/read-resource.js';
import { PERIODS, waitFor } from '../run/wait.js';
import { startProgress } from '../terminal/progress.js';
import type { Question } from '../terminal/question.js';
import type { LineSoFar } from './check-line.js';

/** A quicker answer, in milliseconds, needs no spinner. */
const SLOW = 150;

/** Calls `complete` with the values so far. What it opens is closed before the menu is shown. */
async function callComplete(complete: CompleteFunction, line: LineSoFar, words: readonly string[]) {
  const { scope } = line;
  const { run } = scope;
  const cleanup = new CleanupStack(run.cleanup);
  const opener = new Opener(scope, cleanup, false);
  async function open(handle: object): Promise<unknown> {
    const deps = { it: resourceOf(handle, 'what is opened') };
    const options = new Map<ResourceRecord, object>();
    for (const { resource, isFaked, session } of opener.plan(deps))
      if (!isFaked) options.set(resource, await readResource(line, resource, session));
    return Reflect.get(await opener.open(deps, (each) => options.get(each) as object), 'it');
  }
  // One at a time, and none after a failure, so that a resource's own questions are asked only once.
  let last: Promise<unknown> = Promise.resolve();
  const openNext = (handle: object) => {
    last = last.then(() => open(handle));
    return last;
  };
  const above = scopePath(scope).map(({ opts }) => plainValues(opts ?? {}));
  const opts = Object.assign({}, ...above, line.opts);
  const context = { words, opts, signal: run.signal, open: openNext };
  try {
    return (await waitFor(run, () => complete('', context), {
      periods: () => PERIODS.none,
    })) as CandidateList;
  } finally {
    await cleanup.unwind(false);
  }
}

function distinct(list: CandidateList): Candidate[] {
  const candidates = Array.from(list, (item) =>
    typeof item === 'object' ? item : { value: item },
  );
  const byValue = new Map(candidates.map((each) => [String(each.value), each]));
  byValue.delete('');
  return Array.from(byValue, ([value, each]) => ({ ...each, value }));
}

/** If `complete` fails or gives nothing, this says so, and gives no candidates. */
export async function candidatesOf(
  { complete = [], prompt = '' }: OptionSpec,
  line: LineSoFar,
  words: readonly string[],
): Promise<Pick<Question, 'candidates' | 'isLate'>> {
  if (typeof complete !== 'function') return { candidates: distinct(complete) };
  const { run } = line.scope;
  let spinner: { done(): void } | undefined;
  const timer = setTimeout(() => {
    spinner = startProgress(run, prompt);
  }, SLOW).unref();
  let problem = 'there is nothing to suggest';
  try {
    const candidates = distinct(await callComplete(complete, line, words));
    if (candidates.length > 0) return { candidates, isLate: spinner !== undefined };
  } catch (error) {
    if (run.aborted) throw run.aborted.reason;
    const { code, hint, message = String(error) } = Object(error);
    // The user has declined a question for a resource.
    if (code === 'NoAnswer') throw error;
    problem = `the suggestions could not be loaded: ${message}${hint ? `. ${hint}` : ''}`;
  } finally {
    clearTimeout(timer);
    spinner?.done();
  }
  run.printError(visible(redact(`${prompt.replace(/[:?\s]+$/, '')}: ${problem}`, run.secrets)));
  return { candidates: [] };
}
