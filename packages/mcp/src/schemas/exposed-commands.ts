// Makes the list of MCP tools from the description of a cmdstack tool.

import { createHash } from 'node:crypto';
import {
  type ArgSpec,
  type CommandSpec,
  type JsonSchema,
  keyOf,
  type OptionSpec,
} from './description.js';
import { allowingTruncation } from './truncation.js';
import { isOptional, jsonSchemaOf, movedTo, validated } from './validators.js';
import { deprecationNote, valueSchema } from './value-schema.js';

/** A tool as the protocol lists it. */
export interface ToolSchema {
  readonly name: string;
  readonly description?: string;
  readonly inputSchema: { readonly type: 'object' } & Record<string, unknown>;
  readonly outputSchema?: { readonly type: 'object' } & Record<string, unknown>;
  readonly annotations: { readonly readOnlyHint: boolean; readonly destructiveHint: boolean };
}

export interface ExposedCommand {
  readonly schema: ToolSchema;
  /** The words that select the command. */
  readonly path: readonly string[];
  /** Its options and args, by the name that an agent knows each by. */
  readonly inputs: ReadonlyMap<string, OptionSpec | ArgSpec>;
  /** All of its options, whether or not an agent may set them. */
  readonly options: readonly OptionSpec[];
  /** Whether its data always goes under `result`, as its schema says so. */
  readonly wraps: boolean;
  /** What its `output` makes of some data: one value, or none if it refuses the data. */
  validate(data: unknown): Promise<unknown[]>;
}

const MAX_NAME_LENGTH = 64;

/** Hosts reject other characters, and longer names. */
function nameOf(path: readonly string[], unfit = /[^\w-]/gu): string {
  const name = path.join('_').replace(unfit, '_');
  if (name.length <= MAX_NAME_LENGTH) return name;
  const digest = createHash('sha256').update(path.join(' ')).digest('hex').slice(0, 8);
  return `${name.slice(0, MAX_NAME_LENGTH - 9)}_${digest}`;
}

function inputName(spec: OptionSpec | ArgSpec): string {
  return nameOf([keyOf(spec)], /[^\w.-]/gu);
}

/**
 * Agents cannot set a tool's global options. They can set a resource's options only with
 * `forAgents`.
 */
function isForAgents({ hidden, builtIn, form, global }: OptionSpec, isTool: boolean): boolean {
  return !hidden && !builtIn && (form?.resource ? form.resource.forAgents : !(isTool && global));
}

function inputsOf(
  { options = [], args = [], commands }: CommandSpec,
  path: readonly string[],
): ExposedCommand['inputs'] {
  const inputs = new Map<string, OptionSpec | ArgSpec>();
  const isTwin = ({ form }: OptionSpec) =>
    form?.negates && options.some((other) => other.form?.key === form.key && !other.form.negates);
  // An input sets a key, and so stands for `--no-pager` as much as for `--pager`.
  const barred = options.filter(({ forAgents }) => forAgents === false);
  const setsBarred = ({ implies = [] }: OptionSpec) =>
    barred.some(({ names }) => names.some((name) => implies.includes(name)));
  const withheld = [...barred, ...options.filter(setsBarred)].map(keyOf);
  const offered = options.filter(
    (option) =>
      isForAgents(option, commands !== undefined) &&
      !isTwin(option) &&
      !withheld.includes(keyOf(option)),
  );
  for (const spec of [...offered, ...args].filter(({ secret }) => !secret)) {
    const name = inputName(spec);
    if (inputs.has(name))
      throw new Error(`"${path.join(' ')}" has two inputs with the key "${name}"; rename one`);
    inputs.set(name, spec);
  }
  return inputs;
}

/** Hosts reject `oneOf` and the like at the root of a schema, so these rules are given in words. */
function rulesOf(
  { oneOf = [], anyOf = [] }: CommandSpec,
  inputs: ExposedCommand['inputs'],
): string[] {
  const options = [...inputs.values()].filter((spec) => 'names' in spec);
  const keys = (names: readonly string[] = []) =>
    options
      .filter((option) => option.names.some((name) => names.includes(name)))
      .map(inputName)
      .join(', ');
  const rules = [
    ...oneOf.map((names) => ['Give exactly one of', keys(names)]),
    ...anyOf.map((names) => ['Give at least one of', keys(names)]),
    ...options.map((option) => [`${inputName(option)} requires`, keys(option.requires)]),
    ...options.map((option) => [
      `${inputName(option)} cannot be given with`,
      keys(option.conflicts),
    ]),
  ];
  return rules.filter(([, named]) => named).map(([rule, named]) => `${rule}: ${named}.`);
}

function inputSchema(
  { options = [] }: CommandSpec,
  inputs: ExposedCommand['inputs'],
): ToolSchema['inputSchema'] {
  // The server's own words, variables or config may give what a resource requires.
  const required = [...inputs]
    .filter(([, spec]) => spec.required && !spec.form?.resource)
    .map(([key]) => key);
  return {
    type: 'object',
    properties: Object.fromEntries(
      [...inputs].map(([key, spec]) => [key, valueSchema(spec, key, options)]),
    ),
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  };
}

/** The protocol's structured content is an object. */
function wrapped(schema: JsonSchema): JsonSchema {
  return {
    type: 'object',
    properties: { result: movedTo('/properties/result', schema) },
    required: ['result'],
  };
}

function expose(spec: CommandSpec, path: readonly string[]): ExposedCommand {
  const { summary, help, deprecated, effect, options = [] } = spec;
  const inputs = inputsOf(spec, path);
  const output = jsonSchemaOf(spec.output, 'output');
  const wraps =
    output !== undefined &&
    (output.type !== 'object' || ['oneOf', 'anyOf', 'allOf'].some((field) => field in output));
  const description = [summary, deprecationNote(deprecated), help, rulesOf(spec, inputs).join(' ')]
    .filter(Boolean)
    .join('\n\n');
  const { required, ...lenient } = (output && wraps ? wrapped(output) : output) ?? {};
  const outputSchema = {
    ...allowingTruncation(lenient),
    ...(required !== undefined && !isOptional(spec.output) && { required }),
    type: 'object' as const,
  };
  const schema = {
    name: nameOf(path.length > 0 ? path : [spec.name]),
    ...(description && { description }),
    inputSchema: inputSchema(spec, inputs),
    ...(output && { outputSchema }),
    annotations: { readOnlyHint: effect === 'read', destructiveHint: effect === 'destructive' },
  };
  return { schema, path, inputs, options, wraps, validate: (data) => validated(spec.output, data) };
}

/** The commands that have an `effect`, each with the words that select it. */
function commandsWithEffect(
  spec: CommandSpec,
  path: readonly string[],
): [CommandSpec, readonly string[]][] {
  const below = (spec.commands ?? []).flatMap((each) =>
    commandsWithEffect(each, [...path, each.name]),
  );
  return spec.effect ? [[spec, path], ...below] : below;
}

/** @throws {Error} if two commands get one name. */
export function exposedCommands(root: CommandSpec): {
  offers: ExposedCommand[];
  warnings: string[];
} {
  const byName = new Map<string, ExposedCommand>();
  const warnings: string[] = [];
  for (const [spec, path] of commandsWithEffect(root, [])) {
    const unsettable = spec.args?.find(({ secret, required }) => secret && required);
    if (unsettable) {
      const command = [root.name, ...path].join(' ');
      warnings.push(
        `"${command}" is not offered, as no agent may give its required secret arg "${unsettable.name}"; make that an option, which a variable can set`,
      );
      continue;
    }
    const offer = expose(spec, path);
    const { name } = offer.schema;
    const rival = byName.get(name)?.path.join(' ');
    if (rival)
      throw new Error(
        `"${rival}" and "${offer.path.join(' ')}" both get the MCP name "${name}"; rename one`,
      );
    byName.set(name, offer);
  }
  return { offers: [...byName.values()], warnings };
}
