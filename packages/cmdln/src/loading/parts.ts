import options from '@cmdstack/options';

export const { loaded, included, onDemand } = options.internal.partLoader(() => import.meta.url);
loaded['@cmdstack/options'] = options;
