// What Tab does at the prompt.

import { displayWidth } from '@cmdstack/cmdln/internal';
import { type Candidate, type CommandSpec, complete } from '@cmdstack/completion';
import { join, quote, type Token, tokenize } from '@cmdstack/tokenizer';
import type { CommandTable } from '../commands/command-table.js';
import { shellSpec } from '../commands/shell-spec.js';
import type { ShellLike } from '../spec/shell-like.js';
import { homeOf, segmentsOf, startsAtHome } from '../syntax/operators.js';
import type { TabResult } from './editor.js';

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

function commonStart(texts: readonly string[]): string {
  const common = texts.reduce((start, text) => {
    let length = 0;
    while (length < start.length && start[length] === text[length]) length++;
    return start.slice(0, length);
  });
  // Two different emoji may share their first half.
  return common.isWellFormed() ? common : common.slice(0, -1);
}

/** One candidate to a row, with the descriptions in a fainter column. */
function rowsOf(candidates: readonly Candidate[], hasColour: boolean): string[] {
  const widest = candidates.reduce((most, { value }) => Math.max(most, displayWidth(value)), 0);
  return candidates.map(({ value, description }) => {
    if (!description) return value;
    const gap = ' '.repeat(widest - displayWidth(value) + 2);
    return value + gap + (hasColour ? `\x1b[2m${description}\x1b[22m` : description);
  });
}

/** Gives what Tab does to the text before the cursor. */
export function tabCompleter(
  shell: ShellLike,
  table: CommandTable,
  screen: NodeJS.WriteStream,
  hasOperators: () => boolean,
): (line: string) => Promise<TabResult> {
  return async (line) => {
    const place = placeIn(line, shell, hasOperators());
    if (!place) return { rows: [] };
    const { words, current } = place;
    const typed = line.slice(current?.start ?? line.length);
    const isAtHome = Boolean(hasOperators() && current && startsAtHome(line, current, shell));
    const expanded = words?.length ? table.expand(words, shell.maxCommandSize) : words;
    const before = join(expanded ?? ['--'], shell);

    const settings = { dialect: shell.dialect, home: isAtHome ? homeOf(shell) : undefined };
    const { candidates } = await complete(
      words ? await shellSpec(table) : FILES,
      `${before} ${typed}`,
      undefined,
      settings,
    );
    const [first] = candidates;
    if (!first) return { rows: [] };

    const common = commonStart(candidates.map(({ value }) => value));
    const isWhole = candidates.length === 1 && !first.partial && !/[/=]$/.test(common);
    if (!isWhole && common === (current?.value ?? '')) {
      return { rows: rowsOf(candidates, screen.hasColors?.(16, shell.env) === true) };
    }
    // Quoted, the `~` would no longer be the home folder.
    const home = isAtHome && common.startsWith('~/') ? '~/' : '';
    const rest = common.slice(home.length);
    return { replaced: typed, text: home + (rest && quote(rest, shell)) + (isWhole ? ' ' : '') };
  };
}
