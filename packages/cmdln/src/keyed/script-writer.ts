// The completion scripts are large, so a bundle has them only if the program has `completionCommand()`.
import type { CommandSpec, WriterSettings } from '@cmdstack/completion';

interface Writer {
  completionScript(spec: CommandSpec, settings: WriterSettings): string;
}

/** A bundler follows no import of a variable. */
const PACKAGE = '@cmdstack/completion';

export const scriptWriter = {
  load: (): Promise<Writer> => import(/* webpackIgnore: true */ /* @vite-ignore */ PACKAGE),
};
