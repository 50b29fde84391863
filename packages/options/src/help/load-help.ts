import { onDemand } from '../loading/on-demand.js';

export const loadHelp = onDemand<typeof import('./option-help.part.js')>(
  () => bundlerRequire('./option-help.part.js'),
  './option-help.part.js',
  () => import.meta.url,
);
