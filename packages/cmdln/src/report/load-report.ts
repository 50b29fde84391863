import { onDemand } from '../loading/parts.js';

export const loadReport = onDemand<typeof import('./report.part.js')>('./report.part.cjs');
