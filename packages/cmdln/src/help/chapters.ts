import type { CommandSpec } from '@cmdstack/completion';

export interface Chapter {
  /** The words that call the command, such as `['git', 'remote', 'add']`. */
  readonly path: readonly string[];
  readonly spec: CommandSpec;
  readonly usage: readonly string[];
}

/** Each tool has the same `help` command, which a manual need not repeat. */
export function subcommandsOf({ commands = [] }: CommandSpec): CommandSpec[] {
  return commands.filter(({ hidden, name }) => !hidden && name !== 'help');
}

/** A command and all that are listed under it, each before its own subcommands. */
export function chaptersOf(spec: CommandSpec, above: readonly string[] = []): Chapter[] {
  const path = [...above, spec.name];
  const rest = spec.commands?.length ? 'COMMAND [ARGS...]' : '[ARGS...]';
  const usage = spec.usage?.length ? spec.usage : [`${path.join(' ')} [OPTIONS] ${rest}`];
  return [
    { path, spec, usage },
    ...subcommandsOf(spec).flatMap((child) => chaptersOf(child, path)),
  ];
}
