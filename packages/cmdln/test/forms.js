// The behaviour that `new Cmdln` and `tool()` share is tested once, with lists of specs. For `tool()`
// those are rewritten as usage keys.
import { Cmdln, command as listCommand } from '@cmdstack/cmdln';
import { command as keyedCommand, tool as keyedTool } from '@cmdstack/cmdln/tool';

function itemType(type) {
  return type.replace(/^arrayOf(.)/, (_, initial) => initial.toLowerCase());
}

function optionKey({ name, names = [name], type, help, helpArg = 'arg', negatable, ...fields }) {
  const flag = (each) => (each.length === 1 ? `-${each}` : `--${negatable ? '[no-]' : ''}${each}`);
  const value = fields.preset === undefined ? ` <${helpArg}>` : `[=${helpArg}]`;
  const isFlag = ['bool', 'count'].includes(itemType(type));
  return [
    names.toReversed().map(flag).join(', ') + (isFlag ? '' : value),
    { desc: help, type: itemType(type), multiple: type.startsWith('arrayOf'), ...fields },
  ];
}

function argKey({ name, help, optional, variadic, afterDashes, required, ...fields }) {
  const isList = variadic || afterDashes || fields.type === 'map';
  const isRequired = required ?? !(optional || isList || 'default' in fields);
  const label = name + (isList ? '...' : '');
  return [
    (afterDashes ? '-- ' : '') + (isRequired ? `<${label}>` : `[${label}]`),
    { desc: help, ...fields },
  ];
}

function withKeys({ options, globals, args, ...settings }) {
  const keys = (specs, keyOf) => specs && Object.fromEntries(specs.map(keyOf));
  return {
    ...settings,
    options: keys(options, optionKey),
    globals: keys(globals, optionKey),
    args: keys(args, argKey),
  };
}

/** Prints what a handler was given, with keys such as `dry_run` in both forms. */
function dump({ opts: { _args, _order, ...opts }, args, globals, stdout }) {
  const snakeCase = (key) => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  const renamed = (values) =>
    Object.fromEntries(Object.entries(values).map(([key, value]) => [snakeCase(key), value]));
  stdout.write(
    JSON.stringify({ opts: renamed(opts), args: renamed(args), globals: renamed(globals) }),
  );
}

function formOf(group, command) {
  return {
    group,
    command,
    dump,
    echo: (settings) => command({ ...settings, run: dump }),
    tool: (commands, settings) => group({ name: 'tool', commands, ...settings }),
  };
}

export const LISTS = formOf((settings) => new Cmdln(settings), listCommand);
export const KEYS = formOf(
  (settings) => keyedTool(withKeys(settings)),
  (settings) => keyedCommand(withKeys(settings)),
);

/** For `describe.each`. */
export const FORMS = [
  ['new Cmdln', LISTS],
  ['tool()', KEYS],
];
