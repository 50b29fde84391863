import { internal as options } from '@cmdstack/options';
import type { Cmdln } from './cmdln.js';
import { TypedCommand } from './define/command.js';
import { loadDescribe } from './describe/load-describe.js';
import { failingStatus } from './errors/exit-status.js';
import { included, loaded } from './loading/parts.js';
import { prepareIdleWatch } from './process/idle.js';
import { loadDivert } from './process/load-divert.js';
import { loadExit } from './process/load-exit.js';
import { catchSignals, listenFor, SIGNAL_STATUSES } from './process/signals.js';
import { catchStrays } from './process/strays.js';
import { interruption, Run } from './run/run.js';
import type { RunSettings } from './run/run-settings.js';
import { outputFailure } from './run/run-to-end.js';
import { GRACE_PERIOD, neverFinished } from './run/wait.js';
import type { Command, CommandSettings } from './spec/command-settings.js';
import { toolOf } from './spec/tool.js';
import { runWords } from './start-run.js';

/** The help of a shell in a tool's look; `undefined` if the tool has none for it. */
function shellPage(
  cli: Cmdln,
  settings: RunSettings,
  rows: readonly { term: string; text: string }[],
  replaced: readonly string[],
): string | undefined {
  const tool = toolOf(cli);
  return tool.ways.pages().shellPage?.({ run: new Run(settings), tool }, rows, replaced);
}

/**
 * Gives a part of a package above this one, which exports our `internal` as `linkedTo`. Where a loader
 * such as tsx has made CommonJS of the program, only `require` finds the copy of us that it uses.
 */
async function linkedPart<Part extends { linkedTo: object }>(
  imported: Promise<Part>,
  required: () => unknown,
): Promise<Part> {
  const part = await imported;
  return part.linkedTo === (internal as object) ? part : (required() as Part);
}

/** What cmdstack's own packages share. It may change in any release. */
export const internal = {
  catchSignals,
  catchStrays,
  failingStatus,
  GRACE_PERIOD,
  included,
  /** A command that, as `help` does, runs with no config, required option or `around` hook. */
  informingCommand: (settings: CommandSettings): Command => new TypedCommand(settings, true),
  interruption,
  linkedPart,
  listenFor,
  loadDescribe,
  loadDivert,
  loadExit,
  loadText: options.loadText as typeof options.loadText,
  neverFinished,
  outputFailure,
  prepareIdleWatch,
  runWords,
  SIGNAL_STATUSES,
  shellPage,
};
loaded['./index.cjs'] = { internal };
