import { internal } from '@cmdstack/options';

export const loadPrompt = internal.onDemand<typeof import('./prompt.part.js')>(
  () => bundlerRequire('./prompt.part.js'),
  './prompt.part.js',
  () => import.meta.url,
);
