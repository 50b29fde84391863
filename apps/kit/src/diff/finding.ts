/** One change to one command. It is breaking if an old line could fail, or mean something else. */
export interface Finding {
  readonly kind: 'breaking' | 'safe';
  readonly change: string;
}

export const breaking = (change: string): Finding => ({ kind: 'breaking', change });

export const safe = (change: string): Finding => ({ kind: 'safe', change });

export function breakingIf(isBreaking: unknown, change: string): Finding {
  return isBreaking ? breaking(change) : safe(change);
}

/** The items of `all` that `others` lacks. */
export function missingFrom<Item>(others: readonly Item[] = [], all: readonly Item[] = []): Item[] {
  return all.filter((item) => !others.includes(item));
}
