// `this.opts` is the options of the caller's run, so that runs at one time do not see each other's.

import type { ParsedOptions } from '@cmdstack/options/internal';
import { findTool } from '../model/commands.js';
import { activeScope } from './callbacks.js';

function getOpts(cli: object): ParsedOptions | undefined {
  const tool = findTool(cli);
  return tool && (activeScope(tool)?.opts ?? tool.lastOpts);
}

function setOpts(cli: object, value: ParsedOptions): void {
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

export const optsProperty: PropertyDescriptor & ThisType<object> = {
  configurable: true,
  get() {
    return getOpts(this);
  },
  set(value) {
    setOpts(this, value);
  },
};
