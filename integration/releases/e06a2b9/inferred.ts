// Each export has an inferred type, which the compiler must be able to name in a declaration file.
import { CmdlnError } from '@cmdstack/cmdln';
import type { Args, CommandSettings, Options, ToolSettings } from '@cmdstack/cmdln/tool';

export const BaseError = CmdlnError;
export const tableOf = (settings: CommandSettings) => settings.table;
export const effectOf = (settings: CommandSettings) => settings.effect;
export const configOf = (settings: ToolSettings) => settings.config;
export const optionOf = (options: Options) => options['--out <dir>'];
export const argOf = (args: Args) => args['<file>'];
