// One tool that adds two numbers, served by cmdstack or by the SDK alone.
const servers = {
  async cmdstack() {
    const { command, main, tool } = await import('@cmdstack/cmdln/tool');
    const { mcpCommand } = await import('@cmdstack/mcp');
    const add = command({
      effect: 'read',
      options: {
        '-a <a>': { type: 'number', required: true },
        '-b <b>': { type: 'number', required: true },
      },
      run: ({ opts, stdout }) => void stdout.write(String(opts.a + opts.b)),
    });
    main(tool({ name: 'sums', commands: { add, mcp: mcpCommand() } }), {
      argv: ['', '', 'mcp'],
    });
  },
  async sdk() {
    const { fromJsonSchema, McpServer } = await import('@modelcontextprotocol/server');
    const { serveStdio } = await import('@modelcontextprotocol/server/stdio');
    const inputSchema = fromJsonSchema({
      type: 'object',
      properties: { a: { type: 'number' }, b: { type: 'number' } },
      required: ['a', 'b'],
    });
    serveStdio(() => {
      const server = new McpServer({ name: 'sums', version: '1' });
      server.registerTool('add', { inputSchema }, ({ a, b }) => ({
        content: [{ type: 'text', text: String(a + b) }],
      }));
      return server;
    });
  },
};

await servers[process.argv[2]]();
