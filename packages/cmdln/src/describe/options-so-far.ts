// The `opts` that a `complete` function gets.
import { type ParseInput, Parser } from '@cmdstack/options';
import { rootOf, type Scope } from '../run/scope.js';
import { followWords, type Level } from './follow-words.js';

/** Tab is no time for errors, so a word or a variable that is wrong is passed over. */
function valuesAt({ options, uses }: Level, env: ParseInput['env']): object {
  const parser = new Parser({ options, strict: true });
  const attempt = (argv: readonly string[], variables: ParseInput['env']) => {
    try {
      const { _args, _order, ...values } = parser.parse({
        argv,
        slice: 0,
        env: variables,
        partial: true,
      });
      return values;
    } catch {
      return undefined;
    }
  };
  const words = uses.filter((use) => attempt(use, {})).flat();
  return attempt(words, env) ?? attempt(words, {}) ?? {};
}

/** The options of the command that the words lead to, over those of the tools above it. */
export async function optionsSoFar(
  scope: Scope,
  words: readonly string[],
): Promise<Record<string, unknown>> {
  const root = rootOf(scope);
  const levels = await followWords(root, [...(root.optionWords ?? []), ...words]);
  return Object.fromEntries(
    levels.flatMap((level) => Object.entries(valuesAt(level, scope.run.env))),
  );
}
