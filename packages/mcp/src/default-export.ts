import { mcpCommand, toolSchemas } from './mcp-command.js';

/** The named exports again, for `import x from`. */
export default { mcpCommand, toolSchemas };
