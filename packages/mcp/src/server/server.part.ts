// The server. The SDK speaks the protocol; this keeps everything else off its streams.
import { Readable, Writable } from 'node:stream';
import { inspect } from 'node:util';
import { type CommandContext, internal } from '@cmdstack/cmdln';
import {
  type CallToolResult,
  fromJsonSchema,
  type jsonSchemaValidator,
  McpServer,
} from '@modelcontextprotocol/server';
import { StdioServerTransport, serveStdio } from '@modelcontextprotocol/server/stdio';
import type { CommandSpec } from '../schemas/description.js';
import { type Offer, offersOf } from '../schemas/offers.js';
import { call, calls } from './call.js';

export { internal as linkedTo } from '@cmdstack/cmdln';

type Caller = (offer: Offer, input: object, signal: AbortSignal) => Promise<CallToolResult>;

/** The command checks its own input, so that an agent gets the messages that a person would. */
const UNCHECKED: jsonSchemaValidator = {
  getValidator: () => (data) => ({ valid: true, data: data as never, errorMessage: undefined }),
};

/** How long what was left running may keep the process after its input has closed, in milliseconds. */
const LINGER = 500;

function serverFor(spec: CommandSpec, offers: readonly Offer[], caller: Caller): McpServer {
  const info = { name: spec.name, version: spec.version ?? '0.0.0' };
  const server = new McpServer(info, {
    capabilities: { tools: {} },
    ...(spec.summary && { instructions: spec.summary }),
  });
  for (const offer of offers) {
    const { name, inputSchema, outputSchema, ...about } = offer.schema;
    const schemas = {
      inputSchema: fromJsonSchema<object>(inputSchema, UNCHECKED),
      ...(outputSchema && { outputSchema: fromJsonSchema(outputSchema) }),
    };
    server.registerTool(name, { ...about, ...schemas }, (input, { mcpReq }) =>
      caller(offer, input, mcpReq.signal),
    );
  }
  return server;
}

/** Keeps the process's streams from the program's code, and its errors from ending the process. */
function isolate(stderr: Writable): () => void {
  const { holdDiversions, replaceStdin } = internal.loadDivert();
  const releases = [
    holdDiversions({ stdout: stderr, stderr }),
    replaceStdin(() => Readable.from([], { objectMode: false })),
    internal.catchStrays((error) => {
      const crash = calls.getStore()?.crash;
      if (crash) crash(error);
      else stderr.write(`error: ${inspect(error)}\n`);
    }),
  ];
  return () => {
    for (const release of releases) release();
  };
}

export async function serve(context: CommandContext, maxOutputSize: number): Promise<void> {
  const { root, rootOptionWords, env, stdin, stdout, stderr, signal } = context;
  const write = stdout.write.bind(stdout);
  const protocol = new Writable({
    decodeStrings: false,
    write: (chunk, _encoding, done) => void write(chunk, done),
  });
  // Each answer that waits for a slow reader listens for it.
  protocol.setMaxListeners(0);
  const release = isolate(stderr);
  try {
    const spec = await internal.loadDescribe().describe(root, env);
    const offers = offersOf(spec);
    const served = { root, rootOptionWords, env, stderr, maxOutputSize };
    const running = new Set<Promise<unknown>>();
    const caller: Caller = (...parameters) => {
      const result = call(served, ...parameters).finally(() => running.delete(result));
      running.add(result);
      return result;
    };

    const transport = new StdioServerTransport(stdin, protocol);
    const server = serveStdio(() => serverFor(spec, offers, caller), { transport });
    await new Promise((resolve) => {
      stdin.once('end', resolve).once('close', resolve);
      if (signal.aborted) resolve(undefined);
      signal.addEventListener('abort', resolve);
    });
    // Closing aborts the calls under way, and they get their teardown.
    await server.close();
    await Promise.allSettled(running);
  } finally {
    release();
  }
  if (stdout === process.stdout) setTimeout(internal.loadExit().exitWhenFlushed, LINGER, 0).unref();
}
