import { answerCallback } from '@cmdstack/completion/internal';
import { optionsUnder, recordsUnder } from '../model/commands.js';
import { LOADER_ANSWER, type LoaderAnswer } from '../model/definition.js';
import type { Scope, ToolRecord } from '../model/records.js';
import { describeLoaded } from './describe.js';

/** The tool's completion command or option gives this, so that a bundle without one has no scripts. */
function loaderAnswerOf(tool: ToolRecord): LoaderAnswer | undefined {
  const holders = [
    ...recordsUnder(tool).map(({ definition }) => definition),
    ...optionsUnder(tool),
  ];
  return holders.map((each) => Reflect.get(each, LOADER_ANSWER)).find(Boolean);
}

/** Prints the candidates that a completion script has asked for, or the script that a loader has. */
export async function answerTab(scope: Scope, words: readonly string[]): Promise<void> {
  const spec = await describeLoaded(scope);
  const script = words.includes('--cmdstack-script')
    ? await loaderAnswerOf(scope.tool)?.(spec, words)
    : undefined;
  scope.run.stdout.write(script ?? (await answerCallback(spec, words)));
}
