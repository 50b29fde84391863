import { runCli } from './run-cli.js';

export type { TestInput, TestResult } from './run-cli.js';
export { runCli };
export default { runCli };
