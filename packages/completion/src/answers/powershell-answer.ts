// The program's answer to PowerShell's script, in PowerShell's own terms.

import type { Eventual } from '../locate/eventual.js';
import { after } from '../locate/eventual.js';
import { locate } from '../locate/locate.js';
import { fileSources, isAnyFile, wordCandidates } from '../locate/value-candidates.js';
import { withHiddenShown } from '../spec/show-hidden.js';
import type { Candidate, CommandSpec } from '../spec/spec.js';

/** The first word of a request. Installed scripts outlive releases, so these stay. */
export const POWERSHELL_REQUESTS = {
  listed: '--cmdstack-powershell',
  all: '--cmdstack-powershell-hidden',
};

/** PowerShell takes typographic quotes for plain ones. */
const SINGLE = "['\u2018-\u201b]";
const DOUBLE = '["\u201c-\u201e]';

/** A quoted stretch, which may still be open, or an escaped character. */
const PIECE = new RegExp(
  `${SINGLE}((?:${SINGLE}{2}|(?!${SINGLE}).)*)${SINGLE}?|${DOUBLE}((?:${DOUBLE}{2}|\`.|(?!${DOUBLE}).)*)${DOUBLE}?|\`(.?)`,
  'gs',
);

/** Removes the quotes from a word as PowerShell does, but expands nothing. */
function unquoted(text: string): string {
  return text.replace(
    PIECE,
    (_, single?: string, double?: string, escaped?: string) =>
      single?.replace(new RegExp(`${SINGLE}(${SINGLE})`, 'g'), '$1') ??
      double?.replace(new RegExp(`(?:\`|${DOUBLE})(.)`, 'gs'), '$1') ??
      (escaped as string),
  );
}

/** After one dash, PowerShell cuts a bare word at a dot or a colon. */
function quoted(text: string, home: string): string {
  if (/^(?:~\/)?[\p{L}\p{M}\p{N}_+=:./\\-]+$/u.test(text) && !/^-[^-].*[.:]|^-[.:]/s.test(text))
    return text;
  // Between quotes, `~` no longer stands for the home folder.
  const whole = text.startsWith('~/') ? home + text.slice(1) : text;
  return `'${whole.replace(new RegExp(SINGLE, 'g'), '$&$&')}'`;
}

/** The earlier words of a request, and the current one as it was typed. */
export function powershellLine(encoded = ''): { words: string[]; typed: string } {
  const texts = Buffer.from(encoded, 'base64').toString().split('\0').slice(1);
  const typed = texts.pop() ?? '';
  return { words: texts.map(unquoted), typed };
}

export function answerPowershell(
  spec: CommandSpec,
  [request, encoded]: readonly string[],
): Eventual<string> {
  const { words, typed } = powershellLine(encoded);
  const word = unquoted(typed);
  // After a bare comma, PowerShell replaces only the last item of the list.
  const kept = unquoted(
    typed.slice(0, typed.replace(PIECE, (piece) => ' '.repeat(piece.length)).lastIndexOf(',') + 1),
  );

  const home = process.getBuiltinModule('node:os').homedir();
  const place = locate(
    request === POWERSHELL_REQUESTS.all ? withHiddenShown(spec) : spec,
    words,
    word,
  );
  const resultOf = ({ value, description }: Candidate) => ({
    text: quoted(value.slice(kept.length), home),
    label: value,
    kind: value.endsWith('/') ? 'ProviderContainer' : 'ParameterValue',
    tip: description || value,
  });
  // A script of an earlier release does not know `files`, and so `candidates` holds the files too.
  const sources = fileSources(place, word);
  const files = sources && {
    all: sources.some(isAnyFile),
    extensions: sources.flatMap(({ extensions = [] }) => extensions),
  };
  const escaped = (character: string) =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return after(wordCandidates(place, word, words, { home }), (found) => {
    const json = JSON.stringify({ candidates: found.map(resultOf), files });
    return `\ncmdstack.json:${json.replace(/[^ -~]/g, escaped)}\n`;
  });
}
