import { internal } from '@cmdstack/options';

export const loadData = internal.onDemand<typeof import('./data.part.js')>(
  () => bundlerRequire('./data.part.js'),
  './data.part.js',
  () => import.meta.url,
);
