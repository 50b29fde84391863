import { onDemand } from '../loading/parts.js';

export const loadHelp = onDemand<typeof import('./help.part.js')>('./help.part.cjs');
