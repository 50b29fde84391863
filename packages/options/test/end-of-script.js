import { parseCommandLine } from '@cmdstack/options/script';
import { vi } from 'vitest';

class Exit {}

/** Gives the values that a script reads from `words`, or what it prints and its status. */
export function outcomeOf(settings, words, env = {}) {
  const outcome = { status: 0, stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    vi.spyOn(process[name], 'write').mockImplementation((text) => {
      outcome[name] += text;
    });
  }
  vi.spyOn(process, 'exit').mockImplementation((status) => {
    outcome.status = status;
    throw new Exit();
  });
  try {
    outcome.values = parseCommandLine({ ...settings, argv: ['', '', ...words], env });
  } catch (error) {
    if (!(error instanceof Exit)) throw error;
  } finally {
    vi.restoreAllMocks();
  }
  return outcome;
}
