// The less common fields of a spec, and values that come as data. Most parses need none of this.
export { checkRules } from './check-rules.js';
export { checkValues } from './check-values.js';
export { readConfig, readData } from './read-data.js';
export { checkRelations, settleRelations } from './relations.js';
