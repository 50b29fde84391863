// A resource's options are read as if they were the top tool's, wherever their words stood.

import {
  BaseParser,
  type ForwardedOption,
  keyOfSpec,
  type OptionEntry,
  plainValues,
} from '@cmdstack/options/internal';
import { resourceConfig } from '../config/sections.js';
import { ownerOf } from '../model/options.js';
import { withVariables } from '../model/options-in-scope.js';
import type { Call, Scope } from '../model/records.js';
import type { ResourceRecord } from '../model/resource.js';
import type { Run } from '../model/run.js';
import { rootOf, scopePath } from '../model/scope.js';
import { readOptions } from './parse-words.js';
import type { OptionsToRead } from './questions.js';
import type { Session } from './session.js';

function optionsOf(scope: Scope, { options }: ResourceRecord): readonly OptionEntry[] {
  const root = rootOf(scope);
  return withVariables(root, options, root.tool.definition.envPrefix);
}

export function resourceParser(scope: Scope, resource: ResourceRecord): BaseParser {
  return new BaseParser({ options: optionsOf(scope, resource), strict: true });
}

/** What an agent has given, as far as it may. */
function givenFor({ host }: Run, { options, forAgents }: ResourceRecord): Record<string, unknown> {
  const keys = forAgents ? options.filter(({ secret }) => !secret).map(keyOfSpec) : [];
  return Object.fromEntries(
    Object.entries(host.given?.opts ?? {}).filter(([key]) => keys.includes(key)),
  );
}

export function wordsFor(resource: ResourceRecord, uses: readonly ForwardedOption[]): string[] {
  return uses
    .filter(({ spec }) => ownerOf(spec)?.resource === resource)
    .flatMap(({ words }) => words);
}

type Answers = Session['answers'];

const answersByRun = new WeakMap<Run, Answers>();

/** The answers for each resource so far. A menu's `complete` may open one before the command does. */
function answersOf(run: Run, session: Session | undefined): Answers {
  const answers = session?.answers ?? answersByRun.get(run) ?? new Map();
  answersByRun.set(run, answers);
  return answers;
}

/** What a resource's options are parsed from. `forwarded` has the words that stood after the command's name. */
export function resourceRequest(
  { scope, forwarded = [] }: Pick<Call, 'scope' | 'forwarded'>,
  resource: ResourceRecord,
  session: Session | undefined,
): OptionsToRead {
  const { run } = scope;
  const uses = [...scopePath(scope).flatMap((each) => each.forwarded ?? []), ...forwarded];
  // An answer outranks a word, so an earlier answer is used only if no word gives the option.
  const named = uses.map(({ spec }) => keyOfSpec(spec));
  const earlier = Object.entries(answersOf(run, session).get(resource) ?? {}).filter(
    ([key]) => !named.includes(key),
  );
  return {
    scope,
    parser: resourceParser(scope, resource),
    argv: wordsFor(resource, uses),
    input: resourceConfig(rootOf(scope), resource.options),
    given: { ...Object.fromEntries(earlier), ...givenFor(run, resource) },
    owner: { kind: 'resource', options: optionsOf(scope, resource) },
  };
}

export async function readResource(
  call: Pick<Call, 'scope' | 'forwarded'>,
  resource: ResourceRecord,
  session: Session | undefined,
): Promise<object> {
  const { run } = call.scope;
  const request = resourceRequest(call, resource, session);
  const { opts } = await readOptions(request);
  if (run.interactive) answersOf(run, session).set(resource, request.given);
  return plainValues(opts);
}
