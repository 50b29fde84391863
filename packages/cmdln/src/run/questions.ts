// A context's `ask`, `confirm` and `interactive`, and what the engine leaves to `menus()`.

import type { ArgSpec, BaseParser, OptionEntry, ParseInput } from '@cmdstack/options/internal';
import { CmdlnError } from '../model/errors.js';
import type { Call, CommandRecord, Parsed, Scope } from '../model/records.js';
import type { Run } from '../model/run.js';
import { inherited } from '../model/scope.js';
import type { Prompts } from '../model/settings.js';
import { inRunsTurn } from '../terminal/run-turn.js';

/** The options of a tool, a command or a resource, and what they are parsed from. */
export interface OptionsToRead {
  readonly scope: Scope;
  readonly parser: BaseParser;
  readonly argv: readonly string[];
  readonly input: ParseInput | undefined;
  /** It gets the answers, by key. A question that was left empty has `undefined`. */
  readonly given: Record<string, unknown>;
  readonly owner: OptionsOwner;
}

export interface OptionsOwner {
  readonly kind: 'tool' | 'action' | 'command' | 'resource';
  readonly options: readonly OptionEntry[];
  readonly record?: CommandRecord;
}

/** All that `menus()` gives. Its code is in `menus/`, which only a tool that imports that entry has. */
export interface Menus extends Prompts {
  /** Adds the options that go with it to those of its tool. */
  withOptions(options: readonly OptionEntry[]): readonly OptionEntry[];
  /** Why no one may be asked, even on a terminal. */
  whyNotAsk(scope: Scope): string | undefined;
  readOptions(request: OptionsToRead): Promise<Parsed>;
  /** Fills in `given`, which has the words for each arg. */
  askForArgs(call: Call, args: readonly ArgSpec[], given: unknown[][]): Promise<void>;
  choose(run: Run, question: string, choices: readonly unknown[]): Promise<unknown>;
}

export interface AskSettings {
  readonly secret?: boolean | undefined;
  readonly choices?: readonly (string | number)[] | undefined;
}

export function menusOf(scope: Scope): Menus | undefined {
  return inherited(scope, 'prompts') as Menus | undefined;
}

function whyNotAsk(scope: Scope): string | undefined {
  const reason = menusOf(scope)?.whyNotAsk(scope);
  return reason ?? (scope.run.interactive ? undefined : 'there is no terminal to answer on');
}

export function isInteractive(scope: Scope): boolean {
  return whyNotAsk(scope) === undefined;
}

/** A question takes its place in line at once, before its code is loaded. */
async function inLine<Answer>(
  scope: Scope,
  question: string,
  put: (asking: typeof import('../terminal/asking.js')) => Promise<Answer>,
): Promise<Answer> {
  const reason = whyNotAsk(scope);
  if (reason === undefined)
    return inRunsTurn(scope.run, async () => put(await import('../terminal/asking.js')));
  const message = `cannot ask "${question.trimEnd()}": ${reason}`;
  throw new CmdlnError({ message, code: 'NoAnswer' });
}

export function ask(scope: Scope, question: string, settings?: AskSettings): Promise<unknown> {
  const { run } = scope;
  const { choices, secret } = settings ?? {};
  return inLine(scope, question, (asking) => {
    if (choices === undefined || secret) return asking.ask(run, question, secret);
    return (menusOf(scope) ?? asking).choose(run, question, choices);
  });
}

export function confirm(scope: Scope, question: string): Promise<boolean> {
  return inLine(scope, question, (asking) => asking.confirm(scope.run, question));
}
