// Runs a command whose handler returns data, and prints that: for people, or as JSON.
import { loadDivert } from '../process/load-divert.js';
import type { Run } from '../run/run.js';

/** JSON has no form for these, and would refuse the first and empty the others. */
function asJsonValue(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (value instanceof Map) return Object.fromEntries(value);
  return value instanceof Set ? [...value] : value;
}

export async function runForData(
  run: Run,
  inHooks: (work: () => unknown) => Promise<void>,
  handler: () => unknown,
  format: (value: unknown) => string | undefined | PromiseLike<string | undefined>,
): Promise<void> {
  const { takeData, isMain } = run.host;
  if (!run.isJson && !takeData) {
    return inHooks(async () => {
      const text = String((await format(await handler())) ?? '');
      if (text !== '') run.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
    });
  }

  // A hook may skip the handler.
  let json = 'null';
  const work = () =>
    inHooks(async () => {
      json = JSON.stringify(await handler(), asJsonValue, takeData ? 0 : 2) ?? 'null';
    });
  if (takeData) {
    await work();
    return takeData(json);
  }
  const { divert, holdDiversions } = loadDivert();
  // What the handler leaves running must not print after the data, either.
  if (isMain) holdDiversions();
  await divert({ stdout: run.stderr, stderr: run.stderr }, work);
  // Only now is it certain that the command has succeeded.
  if (!run.aborted) run.stdout.write(`${json}\n`);
}
