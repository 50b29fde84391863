import { onDemand } from '../loading/parts.js';

export const loadRules = onDemand<typeof import('./rules.part.js')>(
  () => bundlerRequire('./rules.part.js'),
  './rules.part.cjs',
);
