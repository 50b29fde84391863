import type { Cmdln } from '@cmdstack/cmdln';

export type CommandSpec = Awaited<ReturnType<Cmdln['describe']>>;
export type OptionSpec = NonNullable<CommandSpec['options']>[number];
export type ArgSpec = NonNullable<CommandSpec['args']>[number];

export type JsonSchema = Record<string, unknown>;
