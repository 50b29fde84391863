import { onDemand } from '../loading/on-demand.js';

export const loadRules = onDemand<typeof import('./rules.part.js')>(
  () => bundlerRequire('./rules.part.js'),
  './rules.part.js',
  () => import.meta.url,
);
