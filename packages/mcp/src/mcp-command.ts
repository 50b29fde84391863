// This file is all that a tool loads for MCP, until the server is run.

import { type AnyTool, type Command, command } from '@cmdstack/cmdln/tool';
import type { ToolSchema } from './schemas/exposed-commands.js';
import type { Launch } from './server/second-start.js';

/** The settings of `mcpCommand()`. */
export interface McpSettings {
  /** The most bytes in one result, text and data together. Default: 1 MiB. */
  readonly maxOutputSize?: number | undefined;
  /**
   * `false` serves from the first process. By default the program is started a second time, so that
   * what its code writes to descriptor 1 cannot get into the protocol.
   */
  readonly secondStart?: boolean | undefined;
}

function workingFolder(): string | undefined {
  try {
    return process.cwd();
  } catch {
    // The folder has been removed.
    return undefined;
  }
}

// This is noted on import, before the program's own code can change any of it.
const launch: Launch = {
  cwd: workingFolder(),
  argv: [...process.argv],
  execArgv: [...process.execArgv],
  env: { ...process.env },
};

const HELP = `An MCP host starts it, and talks to it on stdin and stdout. Give the host this:

    {
      "mcpServers": {
        "{{root}}": { "command": "{{root}}", "args": ["{{cmd}}"] }
      }
    }

Options of {{root}} that you put before "{{cmd}}" hold for every call.`;

/** A command that serves the commands that have an `effect`: `commands: { mcp: mcpCommand() }`. */
export function mcpCommand(settings: McpSettings = {}): Command {
  const { maxOutputSize = 2 ** 20, secondStart = true } = settings;
  if (!(maxOutputSize >= 1)) {
    throw new TypeError(`mcpCommand: "maxOutputSize" must be a number of bytes: ${maxOutputSize}`);
  }
  return command({
    desc: 'Serve the commands to agents, over MCP.',
    help: HELP,
    // Each call gets the tool's config and hooks, so the server itself does without them.
    ...{ [Symbol.for('cmdstack.skipsSetup')]: true },
    async run(context) {
      const { findPipes } = await import('./server/second-start.js');
      const pipes = await findPipes(context, secondStart ? launch : undefined);
      if (typeof pipes === 'number') return pipes;
      const { serve } = await import('./server/server.js');
      return serve(context, pipes, maxOutputSize);
    },
  });
}

/** The tools that the server lists. It loads every lazy command and the config, and not the SDK. */
export async function toolSchemas(cli: AnyTool): Promise<ToolSchema[]> {
  const { exposedCommands } = await import('./schemas/exposed-commands.js');
  const { withDefaultsInUse } = await import('./schemas/description.js');
  const setup = { root: cli, rootOptionWords: [], env: process.env };
  const spec = await withDefaultsInUse(await cli.describe(), setup);
  return exposedCommands(spec).offers.map(({ schema }) => schema);
}
