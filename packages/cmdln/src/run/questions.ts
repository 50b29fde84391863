// A context's `ask`, `confirm` and `interactive`. A question takes its place in line at once, before its code is loaded.

import type { Scope } from '../model/records.js';
import { inRunsTurn } from '../terminal/turns.js';

export interface AskSettings {
  readonly secret?: boolean | undefined;
  readonly choices?: readonly (string | number)[] | undefined;
}

export function isInteractive({ run }: Scope): boolean {
  return run.interactive;
}

export function ask(scope: Scope, question: string, settings?: AskSettings): Promise<unknown> {
  const { run } = scope;
  return inRunsTurn(run, async () =>
    (await import('../help/texts.js')).ask(run, question, settings?.secret),
  );
}

export function confirm({ run }: Scope, question: string): Promise<boolean> {
  return inRunsTurn(run, async () => (await import('../help/texts.js')).confirm(run, question));
}
