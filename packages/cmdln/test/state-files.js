import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stateFile } from '@cmdstack/cmdln/config';
import { runCli } from '@cmdstack/cmdln/testing';
import { tool } from '@cmdstack/cmdln/tool';
import { expect, onTestFinished, vi } from 'vitest';
import { scratch } from '../../../test-support/programs.js';

export const increment = ({ count }) => ({ count: count + 1 });

/** A state file in a new folder. `run` gives the result of a command that uses it, and `use` that of the work. */
export function stateIn(settings, text) {
  const home = scratch(text === undefined ? {} : { 't/s.json': text });
  const path = join(home, 't/s.json');
  const env = { XDG_STATE_HOME: home };
  const state = stateFile({ name: 't', file: 's.json', default: { count: 0 }, ...settings });
  const run = (work, input) => {
    const handler = async ({ deps }) => void (await work(deps.state));
    return runCli(tool({ name: 't', deps: { state }, run: handler }), [], { env, ...input });
  };
  async function use(work, input) {
    let result;
    const ending = await run(async (value) => (result = await work(value)), input);
    expect(ending).toMatchObject({ status: 0 });
    return result;
  }
  return { home, path, env, state, run, use, stored: () => JSON.parse(readFileSync(path, 'utf8')) };
}

/** Makes a second pass between one look at the clock and the next. */
export function hurry(onLook) {
  let now = performance.now();
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => {
    onLook?.();
    now += 1000;
    return now;
  });
  onTestFinished(() => clock.mockRestore());
}
