import { runCli } from '@cmdstack/cmdln/testing';
import { expect } from 'vitest';

export const run = (cli, line, input) => runCli(cli, line.split(' ').filter(Boolean), input);

/** What an `echo` command was given. */
export async function seen(cli, line, input) {
  const { stdout, stderr } = await run(cli, line, input);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

/** For `describe.each`: each Node with `tool()`, and the first with `new Cmdln` too. A fixture reads `KEYS` to tell. */
export function formsOn(nodes) {
  const keyed = nodes.map(([label, node]) => ['tool()', label, node, '1']);
  return [['new Cmdln', ...nodes[0], ''], ...keyed];
}
