// A library that exports values of our types. It is compiled with `declaration`.
import { configFile } from '@cmdstack/cmdln/config';
import {
  type CommandOutcome,
  type Context,
  command,
  completionOption,
  type MainSettings,
  type ResourceSettings,
  resource,
  type SpawnSettings,
  tool,
} from '@cmdstack/cmdln/tool';
import type { CompletionSettings, ValueSource } from '@cmdstack/commander';

export const outcomes: CommandOutcome[] = [];
export const transaction = resource({
  lifetime: 'session',
  open: () => new Map<string, number>(),
  finish: (_value, outcome) => outcomes.push(outcome),
});
export const pay = command({
  options: { '--to <url>': { parse: (text) => new URL(text) }, '--rows <n>': { type: 'integer' } },
  deps: { transaction },
  async *run({ opts }) {
    for (let id = 0; id < (opts.rows ?? 1); id++) yield { id, paidTo: opts.to?.hostname };
  },
  table: [{ key: 'id', align: 'right', label: 'No.', style: () => 'bold' }, 'paidTo'],
  exitStatus: ({ id }) => (id > 2 ? 3 : 0),
});
export const cli = tool({
  name: 'bank',
  options: { '--completion [shell]': completionOption() },
  config: configFile({ name: 'bank', unknownKeys: 'warn' }),
  commands: { pay },
});

export const forMain: MainSettings = { gracePeriod: 1, finale: 'none' };
export const forSpawn: SpawnSettings = { cwd: '.', env: {} };
export const forResource: ResourceSettings = { finish() {} };
export const forCommander: CompletionSettings = { values: { '--site': ['blog'] } };
export const barFor = ({ progress }: Context) => progress('Paying', { total: 2 });

export function kindOf(source: ValueSource): string | undefined {
  if (typeof source === 'function') return 'function';
  return 'length' in source ? 'list' : source.completionType;
}
