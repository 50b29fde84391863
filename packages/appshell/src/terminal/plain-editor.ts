import type { Line } from '../input/line-source.js';
import type { Editor, EditorSettings } from './editor.js';
import type { Screen } from './screen.js';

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
