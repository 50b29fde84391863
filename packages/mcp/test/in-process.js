// The official client, talking to a server in this process.
import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import { command, tool } from '@cmdstack/cmdln/tool';
import { mcpCommand } from '@cmdstack/mcp';
import { Client } from '@modelcontextprotocol/client';
import { onTestFinished } from 'vitest';

export const reading = (settings) => command({ effect: 'read', run() {}, ...settings });

/** A command whose data is what `give` returns. */
export const giving = (give, settings) => reading({ run: give, format: String, ...settings });

export const echo = (settings) => giving(({ opts, args }) => ({ ...opts, ...args }), settings);

/** Serves a tool with these commands and settings. `wire` has each line that the server has sent. */
export async function serve(commands, { words = [], env = {}, maxOutputSize, ...settings } = {}) {
  const mcp = mcpCommand({ maxOutputSize });
  const cli = tool({ name: 't', commands: { ...commands, mcp }, ...settings });
  const [stdin, stdout, stderr] = [1, 2, 3].map(() => new PassThrough());
  const ended = cli.run([...words, 'mcp'], { stdin, stdout, stderr, env });
  const wire = [];
  const transport = {
    async start() {
      createInterface({ input: stdout }).on('line', (line) => {
        wire.push(line);
        transport.onmessage(JSON.parse(line));
      });
    },
    send: async (message) => void stdin.write(`${JSON.stringify(message)}\n`),
    async close() {
      stdin.end();
      await ended;
      transport.onclose();
    },
  };
  const client = new Client(
    { name: 'test', version: '1' },
    { versionNegotiation: { mode: 'legacy' } },
  );
  await client.connect(transport);
  onTestFinished(() => client.close());
  // The client checks data against the schemas that it has been given.
  const { tools } = await client.listTools();
  return {
    client,
    wire,
    tools: Object.fromEntries(tools.map((each) => [each.name, each])),
    call: (name, input, more) => client.callTool({ name, arguments: input }, more),
    logged: () => String(stderr.read() ?? ''),
  };
}
