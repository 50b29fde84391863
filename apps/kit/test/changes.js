import { command, tool } from '@cmdstack/cmdln/tool';
import { changesOf } from '../src/diff/compare-commands.js';

export const dump = ({ opts, args, globals, stdout }) =>
  stdout.write(JSON.stringify({ ...globals, ...opts, ...args }));
export const toolWith = (go, top) =>
  tool({ name: 't', commands: { go: command({ run: dump, ...go }) }, ...top });
const described = async (cli) => JSON.parse(JSON.stringify(await cli.describe()));
export const changes = async (old, now) => changesOf(await described(old), await described(now));
