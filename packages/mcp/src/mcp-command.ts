// This file is all that a tool loads for MCP, until the server is run.
import { type Cmdln, type Command, internal } from '@cmdstack/cmdln';
import type { ToolSchema } from './schemas/offers.js';

export interface McpSettings {
  /** The most bytes of printed output in one result. Default: 1 MiB. */
  readonly maxOutputSize?: number | undefined;
}

const HELP = `An MCP host starts it, and talks to it on stdin and stdout. Give the host this:

    {
      "mcpServers": {
        "{{root}}": { "command": "{{root}}", "args": ["{{cmd}}"] }
      }
    }

Options of {{root}} that you put before "{{cmd}}" hold for every call.`;

/** A command that serves the commands that have an `effect`: `commands: { mcp: mcpCommand() }`. */
export function mcpCommand({ maxOutputSize = 2 ** 20 }: McpSettings = {}): Command {
  if (!(maxOutputSize >= 1)) {
    throw new TypeError(`mcpCommand: "maxOutputSize" must be a number of bytes: ${maxOutputSize}`);
  }
  // Each call gets the tool's config and hooks, so the server itself does without them.
  return internal.informingCommand({
    desc: 'Serve the commands to agents, over MCP.',
    help: HELP,
    async run(context) {
      const { serve } = await internal.linkedPart(import('./server/server.part.js'), () =>
        bundlerRequire('./server.part.js'),
      );
      return serve(context, maxOutputSize);
    },
  });
}

/** The tools that the server lists. It loads every lazy command, and not the SDK. */
export async function toolSchemas(cli: Cmdln): Promise<ToolSchema[]> {
  const { offersOf } = await import('./schemas/schemas.part.js');
  return offersOf(await internal.loadDescribe().describe(cli)).map(({ schema }) => schema);
}
