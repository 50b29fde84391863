// A `.cmd` or `.bat` file can be run only by cmd.exe, which reads its command line as a script.

const SPECIAL = /[()[\]%!^"`<>&|;, *?=]/g;

/** A word as a program's own runtime reads it back. */
function quotedForProgram(word: string): string {
  return `"${word.replace(/(\\*)("|$)/g, (_, slashes, quote) => `${slashes}${slashes}${quote && '\\"'}`)}"`;
}

/** The arguments that make cmd.exe run a batch file with these words, each of which stays a word. */
export function batchArguments(file: string, words: readonly string[]): string[] {
  if (words.some((word) => /[\r\n]/.test(word))) {
    throw new Error('a batch file cannot be given a word with a line break');
  }
  const escaped = (text: string) => text.replace(SPECIAL, '^$&');
  // A shim hands its words on with `%*`, where cmd.exe reads them a second time.
  const line = [escaped(file), ...words.map((word) => escaped(escaped(quotedForProgram(word))))];
  return ['/d', '/v:off', '/s', '/c', `"${line.join(' ')}"`];
}
