// Loads this package's parts, and hands them the copy of the options package that the core has.
import options from '@cmdstack/options';

export const { loaded, included, onDemand } = options.internal.partLoader(() => import.meta.url);
loaded['@cmdstack/options'] = options;
