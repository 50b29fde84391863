/** What a word such as `yes` or `0` says of a flag; `undefined` if it says neither. */
export function flagValue(text: string): boolean | undefined {
  const word = text.trim();
  if (/^(?:1|t|true|y|yes|on)$/i.test(word)) return true;
  return /^(?:0|f|false|n|no|off)$/i.test(word) ? false : undefined;
}
