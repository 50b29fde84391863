import { Cmdln, command } from '@cmdstack/cmdln';
import { runCli } from '@cmdstack/cmdln/testing';
import { expect } from 'vitest';

export function dump({ opts: { _args, _order, ...opts }, args, globals, stdout }) {
  stdout.write(JSON.stringify({ opts, args, globals }));
}

export const echo = (settings) => command({ ...settings, run: dump });
export const tool = (commands, settings) => new Cmdln({ name: 'tool', commands, ...settings });
export const run = (cli, line, input) => runCli(cli, line.split(' ').filter(Boolean), input);

/** What an `echo` command was given. */
export async function seen(cli, line, input) {
  const { stdout, stderr } = await run(cli, line, input);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}
