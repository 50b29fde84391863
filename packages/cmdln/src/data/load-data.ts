import { onDemand } from '../loading/parts.js';

export const loadData = onDemand<typeof import('./data.part.js')>('./data.part.cjs');
