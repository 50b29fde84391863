import { onDemand } from '../loading/parts.js';

export const loadReadFile = onDemand<typeof import('./read-file.part.js')>('./read-file.part.cjs');
