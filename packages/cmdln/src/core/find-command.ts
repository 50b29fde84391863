import { UnknownCommandError } from '../errors/error-classes.js';
import type { CommandRecord, Scope, ToolRecord } from './records.js';
import { inherited } from './scope.js';
import { replacer } from './tool-record.js';

/** The names and aliases that lists show, each with its command. */
export function listedWords({ records }: ToolRecord): [string, CommandRecord][] {
  return [...records.values()]
    .filter(({ listing }) => !listing.hidden)
    .flatMap((record) =>
      [record.name, ...(record.listing.aliases ?? [])].map((word): [string, CommandRecord] => [
        word,
        record,
      ]),
    );
}

function abbreviated(scope: Scope, start: string): CommandRecord[] {
  if (start === '' || !inherited(scope, 'abbreviate')) return [];
  const matches = listedWords(scope.tool).filter(([word]) => word.startsWith(start));
  return [...new Set(matches.map(([, record]) => record))];
}

export function lookUpCommand(scope: Scope, word: string): CommandRecord | undefined {
  const { records, aliases } = scope.tool;
  const exact = records.get(word) ?? records.get(aliases.get(word) as string);
  if (exact) return exact;
  const matches = abbreviated(scope, word);
  return matches.length === 1 ? matches[0] : undefined;
}

/** The command that a word selects. A subclass has the last say, through `handlerFromSubcmd`. */
export function findCommand(scope: Scope, word: string): CommandRecord | undefined {
  const { tool } = scope;
  const subclass = replacer(tool, 'handlerFromSubcmd');
  if (!subclass) return lookUpCommand(scope, word) ?? tool.external?.find(scope, word);
  const handler = subclass.ask(scope, 'handlerFromSubcmd', word);
  if (!handler) return undefined;
  const known = [...tool.records.values()].find((record) => record.handler === handler);
  return known ?? subclass.recordOf(tool, word, handler);
}

export function unknownCommand(scope: Scope, word: string): UnknownCommandError {
  const error = new UnknownCommandError(word);
  const names = abbreviated(scope, word).map(({ name }) => name);
  if (names.length > 1) error.message = `ambiguous command: "${word}" could be ${names.join(', ')}`;
  return error;
}
