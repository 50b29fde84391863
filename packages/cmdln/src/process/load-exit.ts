import { onDemand } from '../loading/parts.js';

export const loadExit = onDemand<typeof import('./exit.part.js')>('./exit.part.cjs');
