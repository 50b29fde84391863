import { onDemand } from '../loading/parts.js';

export const loadBashCompletion = onDemand<typeof import('./bash-completion.part.js')>(
  './bash-completion.part.cjs',
);
