import fs from 'node:fs';
import { vi } from 'vitest';

class Exit {
  constructor(status) {
    this.status = status;
  }
}

/** Parses `line`, and gives what the adapter printed. `status` is set if it ended the process. */
export async function answerOf(program, line, { env = {}, method = 'parse' } = {}) {
  const printed = { 1: '', 2: '' };
  vi.spyOn(fs, 'writeSync').mockImplementation((descriptor, bytes) => {
    printed[descriptor] += bytes;
    return bytes.length;
  });
  vi.spyOn(process, 'exit').mockImplementation((status) => {
    throw new Exit(status);
  });
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  let status;
  try {
    await program[method](line.split(' '), { from: 'user' });
  } catch (error) {
    if (!(error instanceof Exit)) throw error;
    status = error.status;
  } finally {
    vi.restoreAllMocks();
    vi.unstubAllEnvs();
  }
  return { status, stdout: printed[1], stderr: printed[2] };
}
