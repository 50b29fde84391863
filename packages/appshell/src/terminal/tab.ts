// What Tab does at the prompt.

import type { Language } from '../spec/language.js';
import { commandOn } from '../syntax/statement.js';
import { commonStart, type Offer, rowsOf } from './candidates.js';
import { type CommandLine, commandOffer } from './command-offer.js';
import type { TabResult } from './editor.js';
import { statementOffer } from './statement-offer.js';

interface Prompt extends CommandLine {
  readonly language: Language | undefined;
}

async function offerFor(prompt: Prompt, line: string, statement?: string): Promise<Offer> {
  const { language, table } = prompt;
  if (!language) return commandOffer(prompt, line);
  if (statement !== undefined) return statementOffer(language, `${statement}\n${line}`, []);
  // With no prefix, the first word may yet become either a command or a statement.
  if (!table.prefix && !/\S\s/.test(line))
    return statementOffer(language, line, (await commandOffer(prompt, '')).candidates);
  const command = line.trim() === '' ? undefined : commandOn(line, language, table);
  return command === undefined ? statementOffer(language, line, []) : commandOffer(prompt, command);
}

/** Gives what Tab does to the text before the cursor. `statement` holds the earlier lines of one. */
export function tabCompleter(
  prompt: Prompt,
  screen: NodeJS.WriteStream,
): (line: string, statement?: string) => Promise<TabResult> {
  return async (line, statement) => {
    const { candidates, typed, word, quote } = await offerFor(prompt, line, statement);
    const [first] = candidates;
    if (!first) return { rows: [] };

    const common = commonStart(candidates);
    const isWhole = candidates.length === 1 && !first.partial && !/[/=]$/.test(common);
    if (!isWhole && word.toLowerCase().startsWith(common.toLowerCase()))
      return { rows: rowsOf(candidates, screen.hasColors?.(16, prompt.shell.env) === true) };
    return { replaced: typed, text: quote(common) + (isWhole ? ' ' : '') };
  };
}
