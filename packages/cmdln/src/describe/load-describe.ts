import { internal } from '@cmdstack/options';

export const loadDescribe = internal.onDemand<typeof import('./describe.part.js')>(
  () => bundlerRequire('./describe.part.js'),
  './describe.part.js',
  () => import.meta.url,
);
