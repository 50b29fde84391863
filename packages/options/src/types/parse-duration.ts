import { invalidValue } from '../errors/parse-error.js';

const UNITS: Readonly<Record<string, number>> = { d: 864e5, h: 36e5, m: 6e4, s: 1e3, ms: 1 };

/** Reads `250ms`, `1.5s` or `1h30m` as milliseconds. */
export function parseDuration(_option: unknown, optstr: string, arg: string): number {
  if (arg === '0') return 0;
  const part = /(\d+(?:\.\d+)?|\.\d+)(ms|s|m|h|d)/y;
  let total = 0;
  do {
    const [, amount, unit] = part.exec(arg) ?? [];
    if (!unit) {
      const problem = 'is not a duration, such as 30s or 1h30m (the units are ms, s, m, h and d)';
      throw invalidValue(optstr, problem, arg);
    }
    total += Number(amount) * (UNITS[unit] as number);
  } while (part.lastIndex < arg.length);
  if (total > Number.MAX_SAFE_INTEGER) throw invalidValue(optstr, 'is too long a duration', arg);
  // Without rounding, 1.1s would be 1100.0000000000002.
  return Number(total.toFixed(6));
}

/** Milliseconds as they would be typed. */
export function durationText(milliseconds: number): string {
  let rest = milliseconds;
  const parts = Object.entries(UNITS).map(([unit, size]) => {
    const amount = size === 1 ? rest : Math.floor(rest / size);
    rest -= amount * size;
    return amount === 0 ? '' : amount + unit;
  });
  return parts.join('') || '0';
}
