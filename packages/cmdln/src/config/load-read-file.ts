import { internal } from '@cmdstack/options';

export const loadReadFile = internal.onDemand<typeof import('./read-file.part.js')>(
  () => bundlerRequire('./read-file.part.js'),
  './read-file.part.js',
  () => import.meta.url,
);
