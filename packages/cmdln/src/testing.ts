import './define/engine.js';
import { runCli } from './testing/run-cli.js';

export type { TestInput, TestResult } from './testing/run-cli.js';
export { runCli };
export default { runCli };
