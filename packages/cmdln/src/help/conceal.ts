import { messageWithoutSecrets } from '@cmdstack/options/internal-help';
import { mayHaveSecrets, optionsUnder } from '../model/commands.js';
import { isUsageError } from '../model/errors.js';
import type { Origin } from '../model/records.js';
import { definitionAt, rootOf } from '../model/scope.js';
import { codeOf, type Failure } from './failure.js';
import { parseErrorOf } from './suggestions.js';

/** The message to report in place of the error's own, if that may show a secret. */
export function concealedMessage(error: Failure, { scope, record }: Origin): string | undefined {
  const { tool } = rootOf(scope);
  if (!isUsageError(error) || !mayHaveSecrets(tool)) return undefined;
  const { args = [], options = [] } = definitionAt(scope, record);
  return messageWithoutSecrets(error, parseErrorOf(error), {
    words: scope.run.words,
    options,
    args,
    secrets: optionsUnder(tool).filter(({ secret }) => secret),
    values: scope.run.secrets,
    isInArgs: codeOf(error) === 'Usage',
  });
}
