import { onDemand } from '../loading/parts.js';

export const loadHelp = onDemand<typeof import('./option-help.part.js')>('./option-help.part.cjs');
