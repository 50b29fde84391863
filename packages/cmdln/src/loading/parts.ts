import options from '@cmdstack/options';

export const { given, onDemand } = options.internal.partLoader(() => import.meta.url);
given['@cmdstack/options'] = options;
