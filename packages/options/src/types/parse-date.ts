import { invalidValue, parseError } from '../errors/parse-error.js';

const ISO_8601 =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?:(Z)|([+-]\d\d):?(\d\d)?)?)?$/i;
const COMPACT_DAY = /^((?:19|20)\d\d)(\d\d)(\d\d)$/;

// Date rolls 30 February over into March, so a real day is one that comes back unchanged.
function isRealDay(day: string): boolean {
  return new Date(day).toJSON()?.startsWith(day) === true;
}

function fromEpochSeconds(optstr: string, arg: string): Date {
  const day = COMPACT_DAY.exec(arg)?.slice(1).join('-');
  const date = new Date(Number(arg) * 1000);
  if (day !== undefined && isRealDay(day)) {
    const spellings = `write ${day} for that day, or ${date.toJSON()} for seconds since 1970`;
    throw invalidValue(optstr, 'is ambiguous', arg, spellings);
  }
  return date;
}

function fromIso(optstr: string, arg: string): Date {
  const [, day, time, utc, hours, minutes = '00'] = ISO_8601.exec(arg) ?? [];
  if (day === undefined) {
    const problem = 'is not a valid date format';
    const example = '2025-03-31 or 2025-03-31T14:30Z';
    throw parseError('InvalidValue', {
      kind: 'invalidValue',
      key: optstr,
      problem,
      value: arg,
      example,
    });
  }
  if (!isRealDay(day)) return new Date(Number.NaN);
  const zone = utc ? 'Z' : hours ? `${hours}:${minutes}` : '';
  return new Date(time === undefined ? day : `${day}T${time}${zone}`);
}

/** Reads seconds since 1970, or ISO 8601. A day alone is UTC; a time with no zone is local. */
export function parseDate(_option: unknown, optstr: string, arg: string): Date {
  const date = /^\d+$/.test(arg) ? fromEpochSeconds(optstr, arg) : fromIso(optstr, arg);
  if (Number.isNaN(date.getTime())) throw invalidValue(optstr, 'is an invalid date', arg);
  return date;
}
