// Registers the offers with the SDK, which speaks the protocol.

import type {
  CallToolResult,
  jsonSchemaValidator,
  ServerContext,
} from '@modelcontextprotocol/server';
import type { CommandSpec } from '../schemas/description.js';
import type { ExposedCommand } from '../schemas/exposed-commands.js';
import type { Request } from './call.js';
import type { ValidatedCommand } from './result.js';
import { fromJsonSchema, McpServer } from './sdk.js';

export type Caller = (offer: ValidatedCommand, request: Request) => Promise<CallToolResult>;

/** A command checks its own input, so that an agent gets the messages that a person would, and we check its data. */
const UNCHECKED: jsonSchemaValidator = {
  getValidator: () => (data) => ({ valid: true, data: data as never, errorMessage: undefined }),
};

/** An offer whose output schema a client could not compile is made without one. */
export function checked(offer: ExposedCommand, warn: (text: string) => void): ValidatedCommand {
  const { outputSchema, ...rest } = offer.schema;
  try {
    const standard = outputSchema && fromJsonSchema(outputSchema)['~standard'];
    return { ...offer, fits: async (data) => !(await standard?.validate(data))?.issues };
  } catch (error) {
    warn(`the output schema of "${rest.name}" is left out: ${(error as Error).message}`);
    return { ...offer, schema: rest, wraps: false, fits: async () => true };
  }
}

/** What a new text adds to the progress, because each notification must show more than the last. */
const TEXT_STEP = 2 ** -10;

function progressFor({ mcpReq }: ServerContext): Request['onProgress'] {
  const progressToken = mcpReq._meta?.progressToken;
  if (progressToken === undefined) return undefined;
  let last = { message: '', count: -Infinity, progress: -Infinity };
  return (message, count, total) => {
    const progress = count > last.progress ? count : last.progress + TEXT_STEP;
    const isNews = count > last.count || message !== last.message;
    if (!isNews || (progress > count && progress > (total ?? Infinity))) return;
    last = { message, count, progress };
    const params = { progressToken, progress, message, ...(total !== undefined && { total }) };
    // This fails only if the connection has failed, and that is reported elsewhere.
    mcpReq.notify({ method: 'notifications/progress', params }).catch(() => {});
  };
}

export function serverFor(
  spec: CommandSpec,
  offers: readonly ValidatedCommand[],
  caller: Caller,
): McpServer {
  const info = { name: spec.name, version: spec.version ?? '0.0.0' };
  const server = new McpServer(info, {
    capabilities: { tools: {} },
    ...(spec.summary && { instructions: spec.summary }),
  });
  for (const offer of offers) {
    const { name, inputSchema, outputSchema, ...about } = offer.schema;
    const schemas = {
      inputSchema: fromJsonSchema<object>(inputSchema, UNCHECKED),
      ...(outputSchema && { outputSchema: fromJsonSchema(outputSchema, UNCHECKED) }),
    };
    server.registerTool(name, { ...about, ...schemas }, (input, context) =>
      caller(offer, { input, signal: context.mcpReq.signal, onProgress: progressFor(context) }),
    );
  }
  return server;
}
