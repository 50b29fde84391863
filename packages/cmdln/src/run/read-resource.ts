// A resource's options are read as if they were the top tool's, wherever their words stood.

import {
  BaseParser,
  type ForwardedOption,
  keyOfSpec,
  plainValues,
} from '@cmdstack/options/internal';
import { resourceConfig } from '../config/sections.js';
import { ownerOf } from '../model/options.js';
import { withVariables } from '../model/options-in-scope.js';
import type { Call, Scope } from '../model/records.js';
import type { ResourceRecord } from '../model/resource.js';
import type { Run } from '../model/run.js';
import { rootOf, scopePath } from '../model/scope.js';
import { parseOrAsk } from './parse-options.js';
import type { Session } from './session.js';

export function resourceParser(scope: Scope, { options }: ResourceRecord): BaseParser {
  const root = rootOf(scope);
  return new BaseParser({
    options: withVariables(root, options, root.tool.definition.envPrefix),
    strict: true,
  });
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

export async function readResource(
  { scope, forwarded = [] }: Call,
  resource: ResourceRecord,
  session: Session | undefined,
): Promise<object> {
  const { run } = scope;
  const uses = [...scopePath(scope).flatMap((each) => each.forwarded ?? []), ...forwarded];
  const words = wordsFor(resource, uses);
  // An answer outranks a word, so an earlier answer is used only if no word gives the option.
  const answers = session?.answers;
  const named = uses.map(({ spec }) => keyOfSpec(spec));
  const earlier = Object.entries(answers?.get(resource) ?? {}).filter(
    ([key]) => !named.includes(key),
  );
  const given = { ...Object.fromEntries(earlier), ...givenFor(run, resource) };

  const config = resourceConfig(rootOf(scope), resource.options);
  const { opts } = await parseOrAsk(scope, resourceParser(scope, resource), words, config, given);
  if (run.interactive) answers?.set(resource, given);
  return plainValues(opts);
}
