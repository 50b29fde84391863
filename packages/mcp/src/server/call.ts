// One call: a run of the tool, whose values come as data and whose output becomes the result.

import { Readable } from 'node:stream';
import {
  type DataReceiver,
  type Host,
  redirectOutput,
  runWords,
  type SessionStore,
} from '@cmdstack/cmdln/internal';
import type { Context } from '@cmdstack/cmdln/tool';
import type { CallToolResult } from '@modelcontextprotocol/server';
import { type CallState, calls } from './call-state.js';
import { Capture } from './capture.js';
import { givenBy, problemOf } from './given.js';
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
