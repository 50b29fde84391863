import { partLoader } from './part-loader.js';

export const { given, onDemand } = partLoader(() => import.meta.url);
