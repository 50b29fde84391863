/** A pair of surrogates or any other escape is matched whole, so that only a real half is left. */
const ESCAPE = /\\ud[89ab]\w\w\\ud[c-f]\w\w|(\\ud[89a-f]\w\w)|\\./g;

/**
 * Replaces each half of a surrogate pair in some JSON, as strict clients refuse a whole message for
 * one. `JSON.stringify` writes a half as an escape.
 */
export function wellFormed(json: string): string {
  if (!json.includes('\\ud')) return json;
  return json.replace(ESCAPE, (whole, half) => (half ? '\ufffd' : whole));
}
