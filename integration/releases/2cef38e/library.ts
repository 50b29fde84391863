// A library that exports values of our types, and wraps our functions. It is compiled with `declaration`.
import { Shell } from '@cmdstack/appshell';
import { shellCommand } from '@cmdstack/appshell/command';
import {
  type ArgSpec,
  Cmdln,
  CmdlnError,
  type CmdlnSettings,
  type CommandSettings,
  command,
  completionCommand,
  lazy,
  UsageError,
} from '@cmdstack/cmdln';
import { configFile } from '@cmdstack/cmdln/config';
import { runCli } from '@cmdstack/cmdln/testing';
import { mcpCommand } from '@cmdstack/mcp';
import {
  type CheckedOptions,
  createParser,
  type OptionEntry,
  Parser,
  type ParserSettings,
  parse,
} from '@cmdstack/options';

declare module '@cmdstack/cmdln' {
  interface Cmdln {
    greeting?: string;
  }
}

export const greet = command({ run: ({ root }) => console.log(root.greeting?.length) });
export const cli = new Cmdln({ commands: {} });
export const commands = {
  later: lazy({}, async () => ({ default: greet })),
  completion: completionCommand(),
  shell: shellCommand(),
  mcp: mcpCommand(),
};
export const errors = [new CmdlnError('no'), new UsageError('no')];
export const shell = new Shell();
export const tested = () => runCli(cli, []);
export const configured = () => new Cmdln({ commands, config: configFile({ name: 'tool' }) });
export class Tool extends Cmdln {}

export const parser = createParser({ options: [{ name: 'limit', type: 'integer' }] });
export const parsed = parser.parse([], 0);

type Entries = readonly OptionEntry[];

export function parserFor<const Options extends Entries>(options: CheckedOptions<Options>) {
  return createParser<Options>({ options });
}

export function newParser<const Options extends Entries>(options: CheckedOptions<Options>) {
  const settings: ParserSettings<Options, []> = { options };
  return new Parser<Options>(settings);
}

export function parseNow<const Options extends Entries>(options: CheckedOptions<Options>): object {
  return parse<Options>({ options, argv: [] });
}

export function commandFor<const Options extends Entries>(options: CheckedOptions<Options>) {
  return command<Options>({ options, run() {} });
}

export function hidden<const Options extends Entries, const Args extends readonly ArgSpec[]>(
  settings: CommandSettings<Options, Args>,
) {
  return command<Options, Args>({ ...settings, hidden: true });
}

export function named<const Options extends Entries>(settings: CmdlnSettings<Options>) {
  return new Cmdln<Options>({ name: 'tool', ...settings });
}

export const limit: number | undefined = parserFor([{ name: 'limit', type: 'integer' }]).parse(
  [],
  0,
).limit;
