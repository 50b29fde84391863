/**
 * The command line of a script with no subcommands.
 *
 * @module cmdstack/options/script
 */

import { type Fault, faultMessage, inToolWords } from './errors/fault.js';
import { withFault } from './errors/parse-error.js';
import { type Script, scriptHelp, scriptReport } from './help/script-texts.js';
import { argsFromKeys } from './keys/arg-keys.js';
import type { ArgKeyValues, KeyNames, KeyValues } from './keys/infer-keys.js';
import type { ArgKeys, CheckedArgKeys, CheckedOptionKeys, OptionKeys } from './keys/key-types.js';
import { rejectUnknownFields } from './keys/mistakes.js';
import { optionsFromKeys } from './keys/option-keys.js';
import { checkArgs } from './parse/arg-spec.js';
import { BaseParser } from './parse/base-parser.js';
import { processArgv, scriptName } from './parse/process-argv.js';
import { argValues, wordsByArg } from './parse/read-args.js';
import { sortWords } from './parse/sort-words.js';
import {
  isAdded,
  isTurnedOn,
  markBuiltIn,
  withHelpOption,
  withVersionOption,
} from './spec/built-in.js';
import { isStrings, isText } from './spec/check-spec.js';
import type { NameSets } from './spec/name-sets.js';
import { keyOfSpec } from './spec/option-table.js';
import type { OptionSpec } from './types/option-spec.js';
import type { ParseInternals } from './values/parse-input.js';
import { plainValues } from './values/result.js';

type None = Record<never, never>;
type Sets<Opts> = readonly (readonly KeyNames<Opts>[])[];

/** The settings of `parseCommandLine()`. Those other than `argv` and `env` are also settings of `tool()`. */
export interface CommandLineSettings<Opts = OptionKeys, Args = ArgKeys, OneOf = []> {
  /** What help and errors call the script. Default: its file's name. */
  readonly name?: string | undefined;
  /** What it does, for the top of its help. */
  readonly desc?: string | undefined;
  /** It adds `--version`, which prints this. */
  readonly version?: string | undefined;
  /** By usage key: `{ '-o, --out <dir>': 'Where to write.' }`. */
  readonly options?: Opts & CheckedOptionKeys<Opts> & OptionKeys;
  /** By usage key: `{ '<file>': 'What to read.' }`. */
  readonly args?: Args & CheckedArgKeys<Args> & ArgKeys;
  /** Sets of options of which exactly one must be given: `[['file', 'url']]`. */
  readonly oneOf?: OneOf & NoInfer<Sets<Opts>>;
  /** Sets of options of which at least one must be given. */
  readonly anyOf?: NoInfer<Sets<Opts>>;
  /** Default: `process.argv`. The first two words are skipped. */
  readonly argv?: readonly string[] | undefined;
  /** Default: `process.env`. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
}

const KNOWN = new Set('name desc version options args oneOf anyOf argv env'.split(' '));

const NEEDS_TOOL = 'that needs tool(), from cmdstack';
const ADVICE = { description: 'write desc', commands: NEEDS_TOOL, run: NEEDS_TOOL };

function scriptOf(settings: CommandLineSettings): Script {
  rejectUnknownFields('parseCommandLine', settings, KNOWN, ADVICE);
  const { name, desc, version, oneOf, anyOf, argv = processArgv(), env = process.env } = settings;
  if (![name, desc, version].every(isText))
    throw new TypeError('parseCommandLine: "name", "desc" and "version" must be strings');
  if (!isStrings(argv)) throw new TypeError('parseCommandLine: "argv" must be a list of strings');
  const own = markBuiltIn(
    optionsFromKeys(settings.options ?? {}),
    version ? ['help', 'version'] : ['help'],
  );
  const options = withVersionOption(withHelpOption(own), version) as OptionSpec[];
  const args = argsFromKeys(settings.args ?? {});
  checkArgs(args);
  const words = argv.slice(2);
  return { name: name || scriptName() || 'tool', desc, options, args, oneOf, anyOf, words, env };
}

/** Prints a text whole, and ends the process. Text that could not be written is a failure. */
function end(stream: NodeJS.WriteStream, text: string, status: number): never {
  // Otherwise, a slow pipe could still hold the end of the text at the exit.
  Reflect.get(stream, '_handle')?.setBlocking?.(true);
  stream.write(`${text}\n`);
  const failure: NodeJS.ErrnoException | null = stream.errored;
  process.exit(failure && failure.code !== 'EPIPE' ? 1 : status);
}

const errorFor = (fault: Fault) => withFault(new Error(faultMessage(fault)), fault);

/** Runs one step of the reading. An error in the user's words is reported, and ends the process. */
function orReport<Result>(
  script: Script,
  values: unknown[],
  isInArgs: boolean,
  step: () => Result,
): Result {
  try {
    return step();
  } catch (thrown) {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    end(process.stderr, scriptReport(script, error, { values, isInArgs }), 1);
  }
}

/**
 * Reads the process's command line. For `--help`, `--version` or a wrong line, it prints and ends the
 * process. The types of `opts` and `args` follow from the settings.
 *
 * @throws {TypeError} saying what to write, if a key or a field is wrong.
 */
export function parseCommandLine<
  const Opts extends OptionKeys = None,
  const Args extends ArgKeys = None,
  const OneOf extends NameSets = [],
>(
  settings: CommandLineSettings<Opts, Args, OneOf>,
): { opts: KeyValues<Opts, OneOf>; args: ArgKeyValues<Args> };
export function parseCommandLine(settings: CommandLineSettings): { opts: object; args: object } {
  const script = scriptOf(settings);
  const { options, args, words, env } = script;
  const parser = new BaseParser({ ...script, strict: true });
  const secrets: unknown[] = [];
  const internal: ParseInternals = { secrets, reviseFault: (fault) => inToolWords(fault) };

  // Help and the version need no required option, and no valid variable.
  const isBrief = sortWords(script, words, true).builtIns.length > 0;
  const input = { argv: words, slice: 0, internal, env: isBrief ? {} : env, partial: isBrief };
  const opts = orReport(script, secrets, false, () => parser.parse(input));
  if (isTurnedOn(options, 'version', opts)) end(process.stdout, settings.version as string, 0);
  if (isTurnedOn(options, 'help', opts)) end(process.stdout, scriptHelp(script), 0);

  const reading = { secrets, errorFor };
  return {
    opts: plainValues(opts, options.filter(isAdded).map(keyOfSpec)),
    args: orReport(script, secrets, true, () =>
      argValues(args, wordsByArg(args, opts._args, internal.dashesAt, reading), reading),
    ),
  };
}

/**
 * The named exports again, for `import x from`.
 *
 * @hidden
 */
export default { parseCommandLine };
