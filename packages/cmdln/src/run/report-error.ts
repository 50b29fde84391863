import { redact } from '@cmdstack/options/internal';
import { after } from '../core/maybe-async.js';
import { nameAt, originOf } from '../core/origin.js';
import type { Origin, Reporter } from '../core/records.js';
import type { Run } from '../core/run.js';
import { ExitStatus } from '../errors/exit-status.js';
import type { ReportSettings } from '../spec/report-settings.js';

/** For when the code for reports cannot be loaded, as when the program's files were replaced while it ran. */
function reportPlainly(error: object, origin: Origin): void {
  const { run } = origin.scope;
  run.printError(
    `${nameAt(origin)}: error: ${redact(String((error as Error).message), run.secrets)}`,
  );
}

export async function reportError(
  error: object | undefined,
  settings: ReportSettings,
): Promise<void> {
  if (!error || error instanceof ExitStatus) return;
  const origin = originOf(error) as Origin;
  try {
    const reporter = origin.ways.reporter ?? origin.scope.tool.parts.texts();
    await after<Reporter, void>(reporter, ({ report }) => report(error, origin, settings));
  } catch {
    reportPlainly(error, origin);
  }
}

/** Reports the error that ended a run, and then those of its teardown. */
export async function reportErrors(
  { laterErrors }: Run,
  error: object | undefined,
  settings: ReportSettings,
): Promise<void> {
  for (const each of [error, ...laterErrors]) await reportError(each, settings);
}
