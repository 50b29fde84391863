// `this.opts` is the options of the caller's run, so that runs at one time do not see each other's.
import type { ParsedOptions } from '@cmdstack/options';
import { findTool } from '../spec/tool.js';
import { activeScope } from './ambient-scope.js';

export function getOpts(cli: object): ParsedOptions | undefined {
  const tool = findTool(cli);
  return tool && (activeScope(tool)?.opts ?? tool.lastOpts);
}

export function setOpts(cli: object, value: ParsedOptions): void {
  const tool = findTool(cli);
  if (!tool) {
    Object.defineProperty(cli, 'opts', {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
    return;
  }
  tool.lastOpts = value;
  const scope = activeScope(tool);
  if (scope) scope.opts = value;
}
