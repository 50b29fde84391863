// All that we use of the MCP SDK. In the package `cmdstack` it becomes a file apart from our own code.

export { fromJsonSchema, McpServer } from '@modelcontextprotocol/server';
export { StdioServerTransport, serveStdio } from '@modelcontextprotocol/server/stdio';
