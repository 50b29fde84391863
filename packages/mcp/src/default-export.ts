import { mcpCommand, toolSchemas } from './mcp-command.js';

/**
 * The named exports again, for `import x from`.
 *
 * @hidden
 */
export default { mcpCommand, toolSchemas };
