// Makes the list of MCP tools from the description of a cmdstack tool.
import { createHash } from 'node:crypto';
import type { ArgSpec, CommandSpec, JsonSchema, OptionSpec } from './description.js';
import { jsonSchemaOf, movedTo } from './validators.js';
import { deprecationNote, valueSchema } from './value-schema.js';

/** A tool as the protocol lists it. */
export interface ToolSchema {
  readonly name: string;
  readonly description?: string;
  readonly inputSchema: { readonly type: 'object' } & Record<string, unknown>;
  readonly outputSchema?: { readonly type: 'object' } & Record<string, unknown>;
  readonly annotations: { readonly readOnlyHint: boolean; readonly destructiveHint: boolean };
}

export interface Offer {
  readonly schema: ToolSchema;
  /** The words that select the command. */
  readonly path: readonly string[];
  /** Its options and args, by key. */
  readonly inputs: ReadonlyMap<string, OptionSpec | ArgSpec>;
  /** Whether its data always goes under `result`, as its schema says so. */
  readonly wraps: boolean;
}

const LONGEST_NAME = 64;

/** Hosts reject other characters, and longer names. */
function nameOf(path: readonly string[]): string {
  const name = path.join('_').replace(/[^\w-]/gu, '_');
  if (name.length <= LONGEST_NAME) return name;
  const digest = createHash('sha256').update(path.join(' ')).digest('hex').slice(0, 8);
  return `${name.slice(0, LONGEST_NAME - 9)}_${digest}`;
}

function keyOf(spec: OptionSpec | ArgSpec): string {
  return ('names' in spec ? (spec.names[0] as string) : spec.name).replaceAll('-', '_');
}

function inputsOf(
  { options = [], args = [] }: CommandSpec,
  path: readonly string[],
): Offer['inputs'] {
  const inputs = new Map<string, OptionSpec | ArgSpec>();
  for (const spec of [...options.filter(({ hidden, builtIn }) => !hidden && !builtIn), ...args]) {
    if (spec.secret) continue;
    if (inputs.has(keyOf(spec)))
      throw new Error(
        `"${path.join(' ')}" has two inputs with the key "${keyOf(spec)}"; rename one`,
      );
    inputs.set(keyOf(spec), spec);
  }
  return inputs;
}

/** Hosts reject `oneOf` and the like at the root of a schema, so these rules are given in words. */
function rulesOf({ oneOf = [], anyOf = [] }: CommandSpec, inputs: Offer['inputs']): string[] {
  const options = [...inputs.values()].filter((spec) => 'names' in spec);
  const keys = (names: readonly string[] = []) =>
    options
      .filter((option) => option.names.some((name) => names.includes(name)))
      .map(keyOf)
      .join(', ');
  const rules = [
    ...oneOf.map((names) => ['Give exactly one of', keys(names)]),
    ...anyOf.map((names) => ['Give at least one of', keys(names)]),
    ...options.map((option) => [`${keyOf(option)} requires`, keys(option.requires)]),
    ...options.map((option) => [`${keyOf(option)} cannot be given with`, keys(option.conflicts)]),
  ];
  return rules.filter(([, named]) => named).map(([rule, named]) => `${rule}: ${named}.`);
}

function inputSchema(inputs: Offer['inputs']): ToolSchema['inputSchema'] {
  const required = [...inputs].filter(([, spec]) => spec.required).map(([key]) => key);
  return {
    type: 'object',
    properties: Object.fromEntries([...inputs].map(([key, spec]) => [key, valueSchema(spec, key)])),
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

function offerOf(spec: CommandSpec, path: readonly string[]): Offer {
  const { summary, help, deprecated, effect } = spec;
  const inputs = inputsOf(spec, path);
  const output = jsonSchemaOf(spec.output, 'output');
  const wraps =
    output !== undefined &&
    (output.type !== 'object' || ['oneOf', 'anyOf', 'allOf'].some((field) => field in output));
  const description = [summary, deprecationNote(deprecated), help, rulesOf(spec, inputs).join(' ')]
    .filter(Boolean)
    .join('\n\n');
  const schema = {
    name: nameOf(path),
    ...(description && { description }),
    inputSchema: inputSchema(inputs),
    ...(output && {
      outputSchema: { ...(wraps ? wrapped(output) : output), type: 'object' as const },
    }),
    annotations: { readOnlyHint: effect === 'read', destructiveHint: effect === 'destructive' },
  };
  return { schema, path, inputs, wraps };
}

function offersUnder({ commands = [] }: CommandSpec, above: readonly string[]): Offer[] {
  return commands.flatMap((spec) => {
    const path = [...above, spec.name];
    return spec.effect ? offerOf(spec, path) : offersUnder(spec, path);
  });
}

/** @throws {Error} if two commands get one name. */
export function offersOf(root: CommandSpec): Offer[] {
  const byName = new Map<string, Offer>();
  for (const offer of offersUnder(root, [])) {
    const { name } = offer.schema;
    const rival = byName.get(name)?.path.join(' ');
    if (rival)
      throw new Error(
        `"${rival}" and "${offer.path.join(' ')}" both get the MCP name "${name}"; rename one`,
      );
    byName.set(name, offer);
  }
  return [...byName.values()];
}
