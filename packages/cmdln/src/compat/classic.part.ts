// All that is needed to run a program written for cmdln, but for its help and errors.
export { askSubclass, callWithCallback } from './callbacks.js';
export { classicMethods } from './classic-methods.js';
export { classicWays } from './classic-ways.js';
export { alias, help, option } from './decorators.js';
export { methodRecord } from './method-record.js';
export { getOpts, setOpts } from './opts-property.js';
