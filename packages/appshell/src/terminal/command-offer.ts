// What Tab offers in a command.

import { type CommandSpec, complete } from '@cmdstack/completion';
import { join, quote, type Token, tokenize } from '@cmdstack/tokenizer';
import type { Commands } from '../commands/help.js';
import { shellSpec } from '../commands/shell-spec.js';
import type { Operators } from '../spec/settings.js';
import type { ShellLike } from '../spec/shell-like.js';
import { homeOf, segmentsOf, startsAtHome } from '../syntax/operators.js';
import { NO_OFFER, type Offer, startingWith } from './candidates.js';

export interface CommandLine extends Commands {
  readonly operators: Operators;
}

const FILES: CommandSpec = {
  name: '',
  interspersed: false,
  args: [{ name: 'file', variadic: true }],
};

interface Place {
  /** The words of the command so far; `undefined` where only a file can stand. */
  readonly words: string[] | undefined;
  /** The word at the cursor, if it has begun. */
  readonly current: Token | undefined;
}

/** `undefined` in a comment. */
function placeIn(line: string, shell: ShellLike, hasOperators: boolean): Place | undefined {
  const segments = hasOperators
    ? segmentsOf(line, shell)
    : [{ ...tokenize(line, shell), operator: undefined, end: 0 }];
  let words: string[] = [];
  let awaitsFile = false;
  for (const { tokens, operator, end } of segments) {
    if (operator === '#') return undefined;
    if (operator === '|' || operator === '!') {
      const last = tokenize(' '.repeat(end + 1) + line.slice(end + 1), shell).tokens.at(-1);
      return { words: undefined, current: last?.end === line.length ? last : undefined };
    }
    const current =
      operator === undefined && tokens.at(-1)?.end === line.length ? tokens.at(-1) : undefined;
    const whole = current ? tokens.slice(0, -1) : tokens;
    words.push(...whole.slice(Number(awaitsFile)).map(({ value }) => value));
    if (operator === undefined)
      return { words: awaitsFile && whole.length === 0 ? undefined : words, current };
    awaitsFile = '<>>'.includes(operator);
    if (!awaitsFile) words = [];
  }
  return undefined;
}

export async function commandOffer(
  { shell, table, operators }: CommandLine,
  line: string,
): Promise<Offer> {
  const place = placeIn(line, shell, operators !== false);
  if (!place) return NO_OFFER;
  const { words, current } = place;
  const typed = line.slice(current?.start ?? line.length);
  const word = current?.value ?? '';
  const isAtHome = Boolean(operators !== false && current && startsAtHome(line, current, shell));
  const before = join(words ? table.asRun(words) : ['--'], shell);
  const isInAnyCase = table.ignoresCase && words?.length === 0 && !word.startsWith('-');

  const { candidates } = await complete(
    words ? await shellSpec(table) : FILES,
    `${before} ${isInAnyCase ? '' : typed}`,
    undefined,
    { dialect: shell.dialect, home: isAtHome ? homeOf(shell) : undefined },
  );
  return {
    candidates: isInAnyCase ? startingWith(word, candidates) : candidates,
    typed,
    word,
    quote(value) {
      // Quoted, the `~` would no longer be the home folder.
      const home = isAtHome && value.startsWith('~/') ? '~/' : '';
      const rest = value.slice(home.length);
      return home + (rest && quote(rest, shell));
    },
  };
}
