// What a tool with `prompts: menus()` loads at its start. The rest waits for a question.

import { flagValue, withBuiltIn } from '@cmdstack/options/internal';
import { flagsOf, isOption } from '../model/options.js';
import type { Scope } from '../model/records.js';
import { scopePath } from '../model/scope.js';
import type { Prompts } from '../model/settings.js';
import type { Menus } from '../run/questions.js';

function whyNotAsk(scope: Scope): string | undefined {
  // The words are read, because a tool's own options are asked for while they are being parsed.
  const lastFlag = scopePath(scope)
    .flatMap(({ optionWords = [] }) => optionWords)
    .findLast((word) => /^--no-input(?:=|$)/.test(word));
  if (lastFlag && flagValue(lastFlag.split('=')[1] ?? 'true')) return '--no-input was given';
  return ['', '0', 'false'].includes(scope.run.env.CI ?? '') ? undefined : 'the variable CI is set';
}

/**
 * For a tool's `prompts`. Each value with a `prompt` is asked for if nothing gives it, with a menu if it has
 * `choices` or `complete`. No one is asked if the variable `CI` is set, or the line has `--no-input`.
 */
export function menus(): Prompts {
  const load = () => import('./ask-values.js');
  const prompts: Menus = {
    [Symbol.toStringTag]: 'Prompts',
    withOptions: (options) =>
      options.filter(isOption).flatMap(flagsOf).includes('no-input')
        ? options
        : withBuiltIn(options, ['no-input'], 'Ask no questions.', { global: true, env: [] }),
    whyNotAsk,
    readOptions: async (request) => (await load()).readOptions(request),
    askForArgs: async (call, args, given) => (await load()).askForArgs(call, args, given),
    choose: async (run, question, choices) => (await load()).chooseFromMenu(run, question, choices),
  };
  return prompts;
}
