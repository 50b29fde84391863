// The official client, over real stdio.
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { nodes, until } from '../../../test-support/programs.js';

const REVISIONS = { '2025-11-25': 'legacy', '2026-07-28': { pin: '2026-07-28' } };

/** Each revision on each Node, as [revision, label, path]. */
export const EVERY_WAY = nodes().flatMap((node) =>
  Object.keys(REVISIONS).map((revision) => [revision, ...node]),
);

export async function connect(node, args, revision, env) {
  const transport = new StdioClientTransport({
    command: node,
    args,
    env: { TOKEN: 'hunter2', ...env },
    stderr: 'pipe',
  });
  const client = new Client(
    { name: 'test', version: '1' },
    { versionNegotiation: { mode: REVISIONS[revision] } },
  );
  const seen = { stderr: '', errors: [] };
  transport.stderr.on('data', (chunk) => {
    seen.stderr += chunk;
  });
  client.onerror = (error) => seen.errors.push(error);
  await client.connect(transport);
  const call = (name, input, settings) => client.callTool({ name, arguments: input }, settings);
  const logged = (text) =>
    until(
      () => seen.stderr.includes(text),
      () => seen.stderr,
    );
  return { client, call, logged, seen };
}

export const textsOf = ({ content }) => content.map(({ text }) => text);
