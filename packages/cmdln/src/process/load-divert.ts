import { internal } from '@cmdstack/options';

export const loadDivert = internal.onDemand<typeof import('./divert.part.js')>(
  () => bundlerRequire('./divert.part.js'),
  './divert.part.js',
  () => import.meta.url,
);
