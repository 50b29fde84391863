import { onDemand } from '../loading/parts.js';

export const loadRules = onDemand<typeof import('./rules.part.js')>('./rules.part.cjs');
