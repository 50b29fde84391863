import { onDemand } from '../loading/parts.js';

export const loadPrompt = onDemand<typeof import('./prompt.part.js')>('./prompt.part.cjs');
