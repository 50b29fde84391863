// The `appshell` dialect drops a backslash inside quotes too, where bash keeps it. Stored scripts rely on
// that, so it stays, and a tool's shell warns.

/** A backslash before one of these is meant as an escape. */
const SPECIAL = '\\\'"$`\n';

/** Whether a word, as it was written, has a quoted backslash before an ordinary character. */
export function dropsBackslash(word: string): boolean {
  let quote: string | undefined;
  for (let at = 0; at < word.length; at++) {
    const character = word.charAt(at);
    if (character === '\\') {
      at++;
      if (quote && !SPECIAL.includes(word.charAt(at))) return true;
    } else if (character === quote) {
      quote = undefined;
    } else if (character === '"' || character === "'") {
      quote ??= character;
    }
  }
  return false;
}
