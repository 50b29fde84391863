/**
 * Offers commands to agents.
 *
 * @module cmdstack/mcp
 */

export { default } from './default-export.js';
export type { McpSettings } from './mcp-command.js';
export { mcpCommand, toolSchemas } from './mcp-command.js';
export type { ToolSchema } from './schemas/exposed-commands.js';
