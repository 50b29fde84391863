import { onDemand } from '../loading/parts.js';

export const loadConfigSections = onDemand<typeof import('./config-sections.part.js')>(
  './config-sections.part.cjs',
);
