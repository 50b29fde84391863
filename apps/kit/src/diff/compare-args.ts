import type { ArgSpec, CommandSpec } from '@cmdstack/completion';
import { compareValues } from './compare-values.js';
import { breaking, breakingIf, type Finding } from './finding.js';

const labelOf = ({ name }: ArgSpec) => `the arg ${name.toUpperCase()}`;

/** A tool that runs other programs describes their names as args, for Tab. */
export function argsOf({ args = [], runsExternal }: CommandSpec): readonly ArgSpec[] {
  return runsExternal && args[0]?.dynamic && !args[0].valueType ? [] : args;
}

function* comparePlaces(
  olds: readonly ArgSpec[],
  nows: readonly ArgSpec[],
  isAmongOthers: boolean,
): Generator<Finding> {
  for (const [index, old] of olds.entries()) {
    const now = nows[index];
    const place = nows.findIndex(({ name }) => name === old.name);
    if (!now) yield breaking(`${labelOf(old)} is gone`);
    else if (place >= 0 && now.name !== old.name) yield breaking(`${labelOf(old)} has moved`);
    else if (Boolean(old.variadic) === Boolean(now.variadic)) {
      yield* compareValues(labelOf(old), { ...old, list: false }, { ...now, list: false });
    } else yield breaking(`${labelOf(old)} now takes ${now.variadic ? 'many words' : 'one word'}`);
  }
  for (const now of nows.slice(olds.length)) {
    yield breakingIf(
      now.required || isAmongOthers,
      `${labelOf(now)} is new${now.required ? ', and required' : ''}`,
    );
  }
}

/** Args are matched by their places, so a new name is no change, but an old name in another place is. */
export function* compareArgs(old: CommandSpec, now: CommandSpec): Generator<Finding> {
  const part = (spec: CommandSpec, isAfter: boolean) =>
    argsOf(spec).filter(({ afterDashes = false }) => afterDashes === isAfter);
  yield* comparePlaces(part(old, false), part(now, false), false);
  // An arg for the words after `--` takes them from the args that got them before.
  yield* comparePlaces(part(old, true), part(now, true), argsOf(old).length > 0);
  if (argsOf(old).length > 0 && (old.interspersed ?? true) !== (now.interspersed ?? true)) {
    yield breaking(
      `the first arg ${now.interspersed === false ? 'now ends' : 'no longer ends'} the options`,
    );
  }
}
