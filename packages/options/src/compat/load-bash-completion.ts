import { onDemand } from '../loading/on-demand.js';

export const loadBashCompletion = onDemand<typeof import('./bash-completion.part.js')>(
  () => bundlerRequire('./bash-completion.part.js'),
  './bash-completion.part.js',
  () => import.meta.url,
);
