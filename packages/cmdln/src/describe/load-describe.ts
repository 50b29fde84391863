import { onDemand } from '../loading/parts.js';

export const loadDescribe = onDemand<typeof import('./describe.part.js')>('./describe.part.cjs');
