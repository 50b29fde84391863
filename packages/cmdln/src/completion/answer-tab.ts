import { answerCallback } from '@cmdstack/completion';
import type { Scope } from '../model/records.js';
import { describeLoaded } from './describe.js';

/** Prints the candidates that a completion script has asked for. */
export async function answerTab(scope: Scope, words: readonly string[]): Promise<void> {
  scope.run.stdout.write(await answerCallback(await describeLoaded(scope), words));
}
