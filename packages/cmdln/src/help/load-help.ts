import { internal } from '@cmdstack/options';

export const loadHelp = internal.onDemand<typeof import('./help.part.js')>(
  () => bundlerRequire('./help.part.js'),
  './help.part.js',
  () => import.meta.url,
);
