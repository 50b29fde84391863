// One call: a run of the tool, whose values come as data and whose output becomes the result.

import { Readable } from 'node:stream';
import {
  type DataReceiver,
  type Host,
  quoted,
  redirectOutput,
  runWords,
  type SessionStore,
} from '@cmdstack/cmdln/internal';
import type { Context } from '@cmdstack/cmdln/tool';
import type { CallToolResult } from '@modelcontextprotocol/server';
import type { ArgSpec, OptionSpec } from '../schemas/description.js';
import { type ExposedCommand, keyOf } from '../schemas/exposed-commands.js';
import { type CallState, calls } from './call-state.js';
import { Capture } from './capture.js';
import { type Outcome, resultOf, texts, type ValidatedCommand } from './result.js';

export interface ServerState extends Pick<Context, 'root' | 'rootOptionWords' | 'env'> {
  readonly maxOutputSize: number;
  readonly session: SessionStore;
  /** The calls under way. */
  readonly running: Set<CallState>;
  /** Takes what is printed by code whose call is over. */
  lateOutput(name: 'stdout' | 'stderr', chunk: Buffer): void;
  /** How long a handler has to clean up, if that is not as long as usual. */
  gracePeriod?: number;
}

export interface Request {
  readonly input: object;
  readonly signal: AbortSignal;
  readonly onProgress: Host['onProgress'];
}

/** No value ever becomes a word, so none can be read as an option. */
function givenBy({ inputs }: ExposedCommand, input: object) {
  const given = { opts: Object.create(null), args: Object.create(null) };
  for (const [name, value] of Object.entries(input)) {
    const spec = inputs.get(name);
    if (!spec || value === null) continue;
    // As an item of a list, a text is not cut at a delimiter.
    const isLone =
      (spec.list || spec.valueType === 'map') &&
      typeof value !== 'object' &&
      typeof value !== 'boolean';
    given['names' in spec ? 'opts' : 'args'][keyOf(spec)] = isLone ? [value] : value;
  }
  return given;
}

function isJsonArray(value: unknown): boolean {
  try {
    return typeof value === 'string' && Array.isArray(JSON.parse(value));
  } catch {
    return false;
  }
}

function takesList(spec: OptionSpec | ArgSpec): boolean {
  const isTuple = typeof spec.form?.words === 'number' && spec.form.words > 1;
  return Boolean(spec.list || isTuple || spec.valueType === 'map' || (spec as ArgSpec).variadic);
}

/** What is wrong with one of a call's inputs, as far as the parser could not tell. */
function problemOf(
  { inputs }: ExposedCommand,
  [key, value]: [string, unknown],
): string | undefined {
  const spec = inputs.get(key);
  if (!spec) {
    const known =
      inputs.size > 0 ? `its inputs are ${[...inputs.keys()].join(', ')}` : 'it has no inputs';
    return `unknown input ${quoted(key)}; ${known}`;
  }
  // Some hosts send a list that way. It would pass for one item.
  if (takesList(spec) && isJsonArray(value))
    return `${quoted(key)} is a text that holds a JSON array; send a list`;
  return undefined;
}

/** Takes a command's data. Of a stream it holds no more than the limit. */
function collectData(
  limit: number,
): DataReceiver & { taken(): Pick<Outcome, 'json' | 'isPartial'> } {
  let json: string | undefined;
  let items: string[] | undefined;
  let size = 0;
  return {
    whole(text) {
      json = text;
    },
    items() {
      const all: string[] = [];
      items = all;
      return (item) => {
        size += item.length + 1;
        return size <= limit && all.push(item) > 0;
      };
    },
    taken: () => ({ json: items ? `[${items.join(',')}]` : json, isPartial: size > limit }),
  };
}

export async function call(
  served: ServerState,
  offer: ValidatedCommand,
  { input, signal, onProgress }: Request,
): Promise<CallToolResult> {
  const [problem] = Object.entries(input).flatMap((entry) => problemOf(offer, entry) ?? []);
  if (problem) {
    const name = [served.root.name, ...offer.path].join(' ');
    return { isError: true, content: texts(`${name}: error: ${problem}`) };
  }

  const { root, rootOptionWords, env, maxOutputSize, session, running } = served;
  const stdout = new Capture(maxOutputSize, 'start', (chunk) => served.lateOutput('stdout', chunk));
  const stderr = new Capture(maxOutputSize, 'end', (chunk) => served.lateOutput('stderr', chunk));
  let stdin: Readable | undefined;
  const settings = {
    stdout,
    stderr,
    env,
    signal,
    get stdin() {
      stdin ??= Readable.from([], { objectMode: false });
      return stdin;
    },
    get gracePeriod() {
      return served.gracePeriod;
    },
  };
  const dataReceiver = collectData(maxOutputSize);
  const own: CallState = { stdout, stderr };
  const run = () =>
    runWords(root, [...rootOptionWords, ...offer.path], settings, {
      given: givenBy(offer, input),
      dataReceiver,
      onProgress,
      session,
      discardsExitCode: true,
      groupsChildren: true,
      catchUncaught(crash) {
        own.crash = crash;
        return () => Object.assign(own, { crash: undefined });
      },
      survivesCrash: true,
      watchesOutput: true,
    });
  running.add(own);
  const { status, isReported } = await calls
    .run(own, () => redirectOutput(settings, run))
    .finally(() => running.delete(own));
  return resultOf(
    offer,
    { status, isReported, stdout, stderr, ...dataReceiver.taken() },
    maxOutputSize,
  );
}
