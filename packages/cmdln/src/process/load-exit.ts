import { internal } from '@cmdstack/options';

export const loadExit = internal.onDemand<typeof import('./exit.part.js')>(
  () => bundlerRequire('./exit.part.js'),
  './exit.part.js',
  () => import.meta.url,
);
