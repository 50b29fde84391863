// This file is all that a tool loads for MCP, until the server is run.
import { type AnyTool, type Command, command } from '@cmdstack/cmdln/tool';
import type { ToolSchema } from './schemas/offers.js';

export interface McpSettings {
  /** The most bytes in one result, text and data together. Default: 1 MiB. */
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
  return command({
    desc: 'Serve the commands to agents, over MCP.',
    help: HELP,
    // Each call gets the tool's config and hooks, so the server itself does without them.
    ...{ [Symbol.for('cmdstack.informs')]: true },
    async run(context) {
      const { findPipes } = await import('./server/pipes.js');
      const pipes = await findPipes(context);
      if (typeof pipes === 'number') return pipes;
      const { serve } = await import('./server/server.js');
      return serve(context, pipes, maxOutputSize);
    },
  });
}

/** The tools that the server lists. It loads every lazy command, and not the SDK. */
export async function toolSchemas(cli: AnyTool): Promise<ToolSchema[]> {
  const { offersOf } = await import('./schemas/offers.js');
  return offersOf(await cli.describe()).offers.map(({ schema }) => schema);
}
