import type { AnyTool } from '../core/tool-face.js';
import { type MainSettings, startMain } from '../run/main.js';

/** Runs a tool as the process's program: it reads `process.argv`, reports errors and sets the exit status. */
export function main(cli: AnyTool, settings: MainSettings = {}): void {
  startMain(cli, settings);
}
