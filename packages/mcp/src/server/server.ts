// The server's life: it keeps the program's code off the protocol's streams, serves, and shuts down.

import { Readable, Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import {
  catchUncaught,
  describeLoaded,
  exitWhenFlushed,
  guardStream,
  holdRedirections,
  replaceMethod,
  replaceStdin,
  Session,
  scopeAlone,
  withOwnExitCode,
} from '@cmdstack/cmdln/internal';
import type { Context } from '@cmdstack/cmdln/tool';
import { withDefaultsInUse } from '../schemas/description.js';
import { exposedCommands } from '../schemas/exposed-commands.js';
import { call, type ServerState } from './call.js';
import { type CallState, calls, isCalledByIo, separateCalls } from './call-state.js';
import { StdioServerTransport, serveStdio } from './sdk.js';
import { type Caller, checked, serverFor } from './sdk-server.js';
import type { Pipes } from './second-start.js';
import { wellFormed } from './well-formed.js';

type Io = Pick<Context, 'root' | 'rootOptionWords' | 'env' | 'stdout' | 'stderr' | 'signal'>;

/** The official client kills a server 4 seconds after it closes stdin. These milliseconds stay under that. */
const SHUTDOWN = { gracePeriod: 900, calls: 1500, resources: 800, linger: 300 };

/** Calls that overlap may each pipe into the stream, and Node's warning would land in one of their results. */
function allowManyListeners(stream: NodeJS.WriteStream): () => void {
  const limit = stream.getMaxListeners();
  stream.setMaxListeners(0);
  return () => stream.setMaxListeners(limit);
}

/** Keeps the process's streams from the program's code, and its errors from ending the process. */
function isolate(outside: Session['outputs'], log: (text: string) => void): () => void {
  const releases = [
    ...[process.stdout, process.stderr].map(allowManyListeners),
    holdRedirections(outside),
    replaceStdin(() => Readable.from([], { objectMode: false })),
    separateCalls(),
    catchUncaught((error) => {
      const crash = calls.getStore()?.crash;
      if (crash) crash(error);
      else log(`error: ${inspect(error)}\n`);
    }),
  ];
  return () => {
    for (const release of releases) release();
  };
}

/** Makes a stream that no code can end, which hands each chunk to `take`. */
function passingTo(take: (chunk: Buffer) => void): Writable {
  const stream = new Writable({
    write(chunk, _encoding, done) {
      take(chunk);
      done();
    },
  });
  guardStream(stream);
  return stream;
}

function messageOf({ message }: Error): string {
  const limit = /^ReadBuffer exceeded maximum size of (\d+)/.exec(message)?.[1];
  return limit ? `a request is larger than the MCP SDK's limit of ${limit} bytes` : message;
}

/** Resolves to the exit status. What a call leaves running must not set that through `process.exitCode`. */
export function serve(...parameters: Parameters<typeof serveCalls>): Promise<number> {
  return withOwnExitCode(() => serveCalls(...parameters), true);
}

async function serveCalls(io: Io, openPipes: () => Pipes, maxOutputSize: number): Promise<number> {
  const { root, rootOptionWords, env, stderr, signal } = io;
  const log = stderr.write.bind(stderr);
  const tell = (kind: string, text: string) => log(`${root.name}: ${kind}: ${text}\n`);
  const { input, output } = openPipes();
  const write = output.write.bind(output);
  const protocol = new Writable({
    decodeStrings: false,
    write: (chunk, _encoding, done) => void write(wellFormed(String(chunk)), done),
  });
  // Each answer that waits for a slow reader listens for it.
  protocol.setMaxListeners(0);
  output.on('error', () => {});

  const running = new Set<CallState>();
  /**
   * Routes output from code whose call has ended. A connection's callbacks run in the context of
   * the call that opened it, so their output goes to the only running call, if there is one.
   */
  function lateOutput(name: 'stdout' | 'stderr', chunk: Buffer): void {
    const own = calls.getStore();
    const [only] = running.size === 1 && isCalledByIo() ? running : [];
    const user = own && running.has(own) ? own : only;
    if (user) user[name].write(chunk);
    else log(chunk);
  }
  const session = new Session(
    {
      stdout: passingTo((chunk) => lateOutput('stdout', chunk)),
      stderr: passingTo((chunk) => lateOutput('stderr', chunk)),
    },
    signal,
  );
  const served: ServerState = {
    root,
    rootOptionWords,
    env,
    maxOutputSize,
    session,
    running,
    lateOutput,
  };
  const release = isolate(session.outputs, log);
  let status = 0;
  try {
    const spec = await withDefaultsInUse(await describeLoaded(scopeAlone(root, { env })), io);
    const found = exposedCommands(spec);
    for (const warning of found.warnings) tell('warning', warning);
    const offers = found.offers.map((offer) => checked(offer, (text) => tell('warning', text)));
    const results = new Set<Promise<unknown>>();
    const caller: Caller = (...parameters) => {
      const result = call(served, ...parameters).finally(() => results.delete(result));
      results.add(result);
      return result;
    };

    const transport = new StdioServerTransport(input, protocol);
    const onerror = (error: Error) => {
      if (messageOf(error) !== error.message) status = 1;
      tell('error', messageOf(error));
    };
    const server = serveStdio(() => serverFor(spec, offers, caller), { transport, onerror });
    await new Promise<unknown>((resolve) => {
      // Closing aborts the calls under way, and they get their teardown.
      replaceMethod(transport, 'close', (close) => {
        served.gracePeriod = SHUTDOWN.gracePeriod;
        resolve(undefined);
        return close();
      });
      input.once('end', resolve).once('close', resolve);
      if (signal.aborted) resolve(undefined);
      signal.addEventListener('abort', resolve);
    });
    served.gracePeriod = SHUTDOWN.gracePeriod;
    await server.close();
    await within(SHUTDOWN.calls, Promise.allSettled(results));
    for (const message of await session.end(SHUTDOWN.resources)) {
      status = 1;
      tell('error', message);
    }
  } finally {
    release();
    // What was left running, and the host's open pipe, must not keep the process.
    if (io.stdout === process.stdout) setTimeout(exitWhenFlushed, SHUTDOWN.linger, 0).unref();
  }
  return status;
}

function within<Result>(milliseconds: number, work: Promise<Result>): Promise<Result | undefined> {
  const waiting = new AbortController();
  const late = sleep(milliseconds, undefined, { signal: waiting.signal }).catch(() => undefined);
  return Promise.race([work, late]).finally(() => waiting.abort());
}
