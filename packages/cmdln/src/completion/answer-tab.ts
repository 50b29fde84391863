import { answerCallback, earlierWords } from '@cmdstack/completion/internal';
import { optionsUnder, recordsUnder } from '../model/commands.js';
import { LOADER_ANSWER, type LoaderAnswer } from '../model/definition.js';
import type { Scope, ToolRecord } from '../model/records.js';
import { describeForLine, describeForScript } from './describe-for-tab.js';

/** The tool's completion command or option gives this, so that a bundle without one has no scripts. */
function loaderAnswerOf(tool: ToolRecord): LoaderAnswer | undefined {
  const holders = [
    ...recordsUnder(tool).map(({ definition }) => definition),
    ...optionsUnder(tool),
  ];
  return holders.map((each) => Reflect.get(each, LOADER_ANSWER)).find(Boolean);
}

async function scriptFor(scope: Scope, words: readonly string[]): Promise<string | undefined> {
  if (!words.includes('--cmdstack-script')) return undefined;
  const spec = await describeForScript(scope);
  return loaderAnswerOf(scope.tool)?.(spec, words);
}

async function candidatesFor(scope: Scope, words: readonly string[]): Promise<string> {
  return answerCallback(await describeForLine(scope, earlierWords(words)), words);
}

/** Prints the candidates that a completion script has asked for, or the script that a loader has. */
export async function answerTab(scope: Scope, words: readonly string[]): Promise<void> {
  scope.run.stdout.write((await scriptFor(scope, words)) ?? (await candidatesFor(scope, words)));
}
