import { onDemand } from '../loading/parts.js';

export const loadDivert = onDemand<typeof import('./divert.part.js')>('./divert.part.cjs');
