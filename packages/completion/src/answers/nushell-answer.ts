// The program's answer to nushell's script, in nushell's own terms.

import type { Eventual } from '../locate/eventual.js';
import { after } from '../locate/eventual.js';
import { locate } from '../locate/locate.js';
import { fileSources, isAnyFile, wordCandidates } from '../locate/value-candidates.js';
import { withHiddenShown } from '../spec/show-hidden.js';
import type { Candidate, CommandSpec } from '../spec/spec.js';

/** The first word of a request. Installed scripts outlive releases, so these stay. */
export const NUSHELL_REQUESTS = { listed: '--cmdstack-nushell', all: '--cmdstack-nushell-hidden' };

const REDIRECTION = /^(?:o|out|e|err|(?:o|out)\+(?:e|err)|(?:e|err)\+(?:o|out))>>?$/;

/** In double quotes, nushell expands nothing, and has the escapes of JSON for these two. */
export function nushellLiteral(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

/** A word as nushell reads it. Its quote may still be open, and may come after the `=` of an option. */
function unquoted(span: string): string {
  const [, lead = '', quote, rest = ''] = /^(-[^='"`]*=)?(['"`])(.*)$/s.exec(span) ?? [];
  if (!quote) return span;
  if (quote !== '"') return lead + (rest.endsWith(quote) ? rest.slice(0, -1) : rest);
  return lead + rest.replace(/\\(.?)|"$/gs, (_, escaped = '') => escaped);
}

function quoted(text: string): string {
  if (/^(?:~\/)?[\p{L}\p{M}\p{N}_@%+=:,./-]*$/u.test(text)) return text;
  // Only between backticks does `~` still stand for the home folder.
  return text.startsWith('~/') && !/[`*?[]/.test(text) ? `\`${text}\`` : nushellLiteral(text);
}

function suggestion({ value, description, partial }: Candidate, prefix: string) {
  const lead = prefix.endsWith('=') ? prefix : '';
  const space = partial || /[/=]$/.test(value) ? '' : ' ';
  return {
    value: lead + quoted(value.slice(lead.length)) + space,
    display_override: value,
    description,
  };
}

/** The words of a request, up to the one that is being completed. */
export function nushellWords(spans: readonly string[]): string[] {
  const isRedirection = (at: number) => REDIRECTION.test(spans[at] ?? '');
  return spans.filter((_, at) => !isRedirection(at) && !isRedirection(at - 1)).map(unquoted);
}

/** A line of JSON: the suggestions, or `null` to have nushell complete a file in its own way. */
export function answerNushell(
  spec: CommandSpec,
  [request, ...spans]: readonly string[],
): Eventual<string> {
  const words = nushellWords(spans);
  const word = words.pop() ?? '';
  const place = locate(
    request === NUSHELL_REQUESTS.all ? withHiddenShown(spec) : spec,
    words,
    word,
  );
  const isNative = fileSources(place, word)?.every(isAnyFile);
  const { homedir } = process.getBuiltinModule('node:os');
  const found = isNative ? null : wordCandidates(place, word, words, { home: homedir() });
  return after(found, (candidates) => {
    const suggestions = candidates?.map((each) => suggestion(each, place.prefix)) ?? null;
    return `\ncmdstack.json:${JSON.stringify(suggestions)}\n`;
  });
}
