import type { Line } from '../input/line-source.js';

/** What Tab does: puts `text` in place of the end of the line before the cursor, or lists rows. */
export type TabResult =
  { readonly replaced: string; readonly text: string } | { readonly rows: readonly string[] };

export interface EditorSettings {
  readonly prompt: string;
  /** Oldest first. */
  readonly history: readonly string[];
  readonly complete: ((line: string) => Promise<TabResult>) | undefined;
  /** Called when the editor can take keys again. */
  onReady(): void;
  onSignalKey(signal: 'SIGTSTP' | 'SIGQUIT'): void;
  onDone(line: Line): void;
}

/** The editing of one line. It is handed its keys, so that what is pasted after its line can wait. */
export interface Editor {
  /** Keys wait while this is set. */
  readonly isBusy: boolean;
  press(keys: string): void;
  /** Ends the editing with no line. */
  cancel(result: Exclude<Line, string>): void;
}
