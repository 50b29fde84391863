import { internal } from '@cmdstack/options';

export const loadConfigSections = internal.onDemand<typeof import('./config-sections.part.js')>(
  () => bundlerRequire('./config-sections.part.js'),
  './config-sections.part.js',
  () => import.meta.url,
);
