// The work of `completionCommand()` and `completionOption()`.

import type { AnyShell, WriterSettings } from '@cmdstack/completion';
import {
  answerLoader,
  completionScript,
  findShell,
  InstallError,
  installScript,
  readCompletionOption,
} from '@cmdstack/completion/internal';
import { toolOf } from '../model/commands.js';
import type { Io } from '../model/context.js';
import { CliError } from '../model/errors.js';
import type { AnyTool } from '../model/run-settings.js';

export { answerLoader, completionScript };

interface Request {
  /** Default: the user's. */
  readonly shell?: AnyShell | undefined;
  readonly install?: unknown;
  readonly local?: unknown;
}

type Context = Pick<Io, 'stdout' | 'env'> & { readonly root: AnyTool };
type Settings = Omit<WriterSettings, 'shell'> | undefined;

async function printOrInstall(
  { root, stdout, env }: Context,
  readRequest: () => Request,
  settings: Settings,
): Promise<void> {
  try {
    const { shell = findShell(env), install, local } = readRequest();
    const spec = await root.describe();
    const manner = { isLocal: Boolean(local), isWhole: !toolOf(root).answersLoader };
    stdout.write(
      install
        ? installScript(spec, { shell, env, settings, ...manner })
        : completionScript(spec, { ...settings, shell }),
    );
  } catch (error) {
    if (!(error instanceof InstallError)) throw error;
    const { message, code, hint } = error;
    throw new CliError(message, {
      hint,
      usage: code === 'UnknownShell',
      ...(code === 'EEXIST' && { code }),
    });
  }
}

/** The work of `completion [shell] [--install]`, which prints the script for bash unless a shell is named. */
export function runCompletionCommand(
  context: Context,
  request: Request,
  settings: Settings,
): Promise<void> {
  const shell = request.shell ?? (request.install ? undefined : 'bash');
  return printOrInstall(context, () => ({ ...request, shell }), settings);
}

/** The work of `--completion [shell]`. `words` are the line's args. */
export function runCompletionOption(
  context: Context,
  value: unknown,
  words: readonly string[],
  settings: Settings,
): Promise<void> {
  return printOrInstall(context, () => readCompletionOption(value, words), settings);
}
