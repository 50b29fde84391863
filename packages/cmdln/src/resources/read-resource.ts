// A resource's options are read as if they were the top tool's, wherever their words stood.

import { BaseParser, keyOfSpec, type PassedOn, plainValues } from '@cmdstack/options/internal';
import { withVariables } from '../core/env-names.js';
import type { Call, Scope } from '../core/records.js';
import type { Run } from '../core/run.js';
import { lineage, rootOf } from '../core/scope.js';
import { resourceConfig } from '../run/config-sections.js';
import { parseOrAsk } from '../run/parse-words.js';
import { ownerOf } from '../spec/carried-options.js';
import type { ResourceRecord } from './resource-record.js';

export function resourceParser(scope: Scope, { options }: ResourceRecord): BaseParser {
  const root = rootOf(scope);
  return new BaseParser({
    options: withVariables(root, options, root.tool.settings.envPrefix),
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

export function wordsFor(resource: ResourceRecord, uses: readonly PassedOn[]): string[] {
  return uses
    .filter(({ spec }) => ownerOf(spec)?.resource === resource)
    .flatMap(({ words }) => words);
}

export async function readResource(
  { scope, passedOn = [] }: Call,
  resource: ResourceRecord,
): Promise<object> {
  const { run } = scope;
  const uses = [...lineage(scope).flatMap((each) => each.passedOn ?? []), ...passedOn];
  const words = wordsFor(resource, uses);
  // An answer would count for more than a word, so one from earlier is kept only where there is none.
  const answers = resource.isKept ? run.host.session?.answers : undefined;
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
