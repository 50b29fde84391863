// Random commander programs, whose actions note what commander has read.
import fc from 'fast-check';

const LONG = ['alpha', 'beta', 'gamma-ray', 'delta'];

const option = fc.record({
  name: fc.constantFrom(...LONG),
  hasShort: fc.boolean(),
  kind: fc.constantFrom('', '', 'no', '<v>', '<v>', '[v]', '<v...>', '[v...]'),
  hidden: fc.constantFrom(false, false, false, true),
  conflicts: fc.option(fc.constantFrom('alpha', 'beta'), { nil: undefined, freq: 2 }),
});

const command = (depth) =>
  fc.record({
    options: fc.uniqueArray(option, { selector: ({ name }) => name, maxLength: 3 }),
    args: fc.constantFrom([], ['[a]'], ['[a]', '[b]'], ['[a]', '[b...]']),
    order: fc.constantFrom('any', 'any', 'positional', 'passThrough'),
    hasAlias: fc.boolean(),
    hidden: fc.constantFrom(false, false, false, true),
    hasDefault: fc.constantFrom(false, false, true),
    commands: depth === 0 ? fc.constant([]) : fc.array(command(depth - 1), { maxLength: 2 }),
  });

export const definitions = command(2);

/**
 * Each value has choices that only it accepts, such as `t.0:--alpha`. `events` gets the option of each
 * flag that commander reads, and the command that runs.
 */
export function build({ Command, Option, Argument }, definition, events = []) {
  function define(target, { options, args, order, commands, hasDefault }, id, mayPassThrough) {
    const passesThrough = order === 'passThrough' && mayPassThrough;
    target.exitOverride().configureOutput({ writeOut() {}, writeErr() {} });
    target.enablePositionalOptions(order !== 'any').allowExcessArguments(false);
    if (passesThrough) target.passThroughOptions();
    for (const { name, hasShort, kind, hidden, conflicts } of options) {
      const long = kind === 'no' ? `--no-${name}` : `--${name} ${kind}`;
      const each = new Option(`${hasShort ? `-${name[0]}, ` : ''}${long}`.trim(), `${id}:${name}`);
      if (kind.includes('v')) each.choices([`${id}:${name}`]);
      if (conflicts && conflicts !== name) each.conflicts(conflicts);
      target.addOption(each.hideHelp(hidden));
      target.on(`option:${each.name()}`, () => events.push(`${id}:${name}`));
    }
    for (const usage of args)
      target.addArgument(new Argument(usage).choices([`${id}:${usage[1]}`]));
    target.description(id).action(() => events.push(id));
    for (const [at, child] of commands.entries()) {
      const name = `${id}-${at}`;
      const sub = target.command(name, { hidden: child.hidden, isDefault: hasDefault && at === 0 });
      if (child.hasAlias) sub.alias(`${name}x`);
      define(sub, child, name, order !== 'any');
    }
    return target;
  }
  return define(new Command('t'), definition, 't', true);
}
