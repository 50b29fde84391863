import type { CommandContext } from '@cmdstack/cmdln';
import type { OptionSpec } from '@cmdstack/options';

export const globals = [
  { names: ['verbose', 'v'], type: 'bool', global: true, help: 'Tell more, on stderr.' },
  { name: 'x', type: 'bool', global: true, help: 'Be more excited about it.' },
  {
    name: 'config',
    type: 'string',
    global: true,
    helpArg: 'FILE',
    extensions: ['.json'],
    help: 'The only config file to read.',
  },
] as const satisfies OptionSpec[];

type Speaker = Pick<CommandContext<[], [], typeof globals>, 'globals' | 'stdout' | 'stderr'>;

/** A line as Conan would say it. */
export function spoken({ globals }: Speaker, line: string): string {
  return `${line}${globals.x ? ' Yarg!' : ''}\n`;
}

export function say(context: Speaker, line: string): void {
  context.stdout.write(spoken(context, line));
}

/** Prints a line for `--verbose`. */
export function mutter({ globals, stderr }: Speaker, line: string): void {
  if (globals.verbose) stderr.write(`(${line})\n`);
}
