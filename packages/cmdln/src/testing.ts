import { runCli } from './api/run-cli.js';

export type { TestInput, TestResult } from './api/run-cli.js';
export { runCli };
export default { runCli };
