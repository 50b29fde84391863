import { internal } from '@cmdstack/options';

export const loadReport = internal.onDemand<typeof import('./report.part.js')>(
  () => bundlerRequire('./report.part.js'),
  './report.part.js',
  () => import.meta.url,
);
