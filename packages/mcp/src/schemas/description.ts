import { Writable } from 'node:stream';
import { type AnyTool, loadDefaultsInUse, scopeAlone } from '@cmdstack/cmdln/internal';
import type { Context } from '@cmdstack/cmdln/tool';

export type CommandSpec = Awaited<ReturnType<AnyTool['describe']>>;
export type OptionSpec = NonNullable<CommandSpec['options']>[number];
export type ArgSpec = NonNullable<CommandSpec['args']>[number];

export type JsonSchema = Record<string, unknown>;

/** Where its value goes in `opts` or `args`. */
export function keyOf(spec: OptionSpec | ArgSpec): string {
  return (
    spec.form?.key ?? ('names' in spec ? (spec.names[0] as string) : spec.name).replaceAll('-', '_')
  );
}

/** Corrects the description of `root`, so that it has only the defaults that a call in this process will get. */
export async function withDefaultsInUse(
  spec: CommandSpec,
  { root, rootOptionWords, env }: Pick<Context, 'root' | 'rootOptionWords' | 'env'>,
): Promise<CommandSpec> {
  const { keepDefaultsInUse } = await loadDefaultsInUse();
  // Each call gives the warnings about its config again.
  const stderr = new Writable({ write: (_chunk, _encoding, done) => done() });
  await keepDefaultsInUse(spec, scopeAlone(root, { env, stderr }), rootOptionWords);
  return spec;
}
