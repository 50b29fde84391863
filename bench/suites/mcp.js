import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { here, printRace, race } from '../measure.js';

const CALLS = 2000;

async function connect(server) {
  const client = new Client({ name: 'bench', version: '1' });
  const args = [here('programs/mcp-server.js'), server];
  await client.connect(new StdioClientTransport({ command: process.execPath, args }));
  return client;
}

const calling = (client) => async () => {
  let result;
  const start = performance.now();
  for (let call = 0; call < CALLS; call++) {
    result = await client.callTool({ name: 'add', arguments: { a: 1, b: 2 } });
  }
  return { time: ((performance.now() - start) * 1000) / CALLS, result: result.content };
};

export default async function mcp() {
  const clients = await Promise.all(['cmdstack', 'sdk'].map(connect));
  const [cmdstack, sdk] = clients.map(calling);
  const times = await race({ cmdstack, sdk }, 11, [{ type: 'text', text: '3' }]);
  await Promise.all(clients.map((client) => client.close()));
  printRace('One MCP call over stdio', 'µs', times);
}
