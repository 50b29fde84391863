import { partLoader } from './part-loader.js';

export const { loaded, included, onDemand } = partLoader(() => import.meta.url);
