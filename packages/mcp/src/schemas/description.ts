import type { AnyTool } from '@cmdstack/cmdln/internal';

export type CommandSpec = Awaited<ReturnType<AnyTool['describe']>>;
export type OptionSpec = NonNullable<CommandSpec['options']>[number];
export type ArgSpec = NonNullable<CommandSpec['args']>[number];

export type JsonSchema = Record<string, unknown>;
