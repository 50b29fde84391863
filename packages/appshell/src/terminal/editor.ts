import type { Line } from '../input/line-source.js';
import type { Screen } from './screen.js';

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

/** For a terminal that cannot move its cursor. It stays in its normal mode, and edits the line itself. */
export class PlainEditor implements Editor {
  readonly isBusy = false;
  #text = '';

  constructor(
    private readonly screen: Screen,
    private readonly settings: EditorSettings,
  ) {
    screen.write(settings.prompt);
  }

  press(keys: string): void {
    this.#text += keys;
    if (/[\r\n]$/.test(keys)) this.settings.onDone(this.#text.slice(0, -1));
  }

  cancel(result: Exclude<Line, string>): void {
    this.screen.write('\n');
    this.settings.onDone(result);
  }
}
