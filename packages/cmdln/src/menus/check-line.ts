// A tool's options are asked for before the rest of the line is read. So that no one answers in vain,
// the rest is read ahead here, and a mistake in it is reported first.

import { type ArgSpec, plainValues, wordsByArg } from '@cmdstack/options/internal';
import { commandConfig } from '../config/sections.js';
import { findCommand, unknownCommand } from '../model/commands.js';
import { ownerOf } from '../model/options.js';
import { optionsAt } from '../model/options-in-scope.js';
import { loadCommand, locate } from '../model/origin.js';
import type { Call, Parsed, Scope } from '../model/records.js';
import type { ResourceRecord } from '../model/resource.js';
import { childScope, definitionAt } from '../model/scope.js';
import { lookAhead } from '../run/look-ahead.js';
import { parserAt } from '../run/parse-words.js';
import type { OptionsToRead } from '../run/questions.js';
import { errorFor, valuesOf } from '../run/read-args.js';
import { resourceRequest } from '../run/read-resource.js';
import type { Session } from '../run/session.js';
import { optionsSoFar } from './open-options.js';

/** What the line says so far, for a `complete` function. */
export interface LineSoFar extends Pick<Call, 'scope' | 'forwarded'> {
  readonly opts: Readonly<Record<string, unknown>>;
}

/** Throws for a wrong word, and for a missing arg that has no `prompt`. */
export function checkArgs({ run }: Scope, args: readonly ArgSpec[], given: unknown[][]): void {
  const isOpen = (arg: ArgSpec, index: number) => arg.prompt && given[index]?.length === 0;
  valuesOf(
    run,
    args.map((arg, index) => (isOpen(arg, index) ? { ...arg, required: false } : arg)),
    given,
  );
}

/** Checks the options of a command's resources, and gives their values. */
export function resourceValues(
  call: Pick<Call, 'scope' | 'record' | 'forwarded'>,
  hasAllSources = true,
): object {
  const { scope, record } = call;
  const { session, fakes = session?.fakes } = scope.run.host;
  const { options = [] } = definitionAt(scope, record);
  const resources = new Set(options.flatMap((each) => ownerOf(each)?.resource ?? []));
  // A tool may list a resource that its `run` does not need, and a fake needs no options.
  const isNeeded = hasAllSources && record !== undefined && !fakes?.size;
  const values = [...resources].map((each) => {
    const request = resourceRequest(call, each as ResourceRecord, session as Session | undefined);
    return plainValues(optionsSoFar(request, isNeeded).opts);
  });
  return Object.assign({}, ...values);
}

/** Checks what comes after these options, and gives the words and values of resources that it finds. */
export async function checkRest(
  { scope, owner: { kind, record } }: OptionsToRead,
  { opts, dashesAt, forwarded = [] }: Parsed,
  hasAllSources = true,
): Promise<Omit<LineSoFar, 'scope'>> {
  const words = opts._args;
  if (kind === 'resource') return { opts: {} };
  if (kind === 'tool') {
    const below = await checkCommand({ ...scope, forwarded }, words, hasAllSources);
    return { opts: below?.opts ?? {}, forwarded: [...forwarded, ...(below?.forwarded ?? [])] };
  }
  const { args } = definitionAt(scope, record);
  if (!args && !record && words[0] !== undefined && scope.tool.commands.size > 0)
    throw unknownCommand(scope, words[0]);
  // A `do_*` method has no `args`, and takes any words.
  if (args) checkArgs(scope, args, wordsByArg(args, words, dashesAt, { errorFor }));
  return { opts: { ...resourceValues({ scope, record, forwarded }, hasAllSources) }, forwarded };
}

/** It stops where the program's own code decides what the words mean. */
async function checkCommand(scope: Scope, [word, ...words]: string[], hasAllSources: boolean) {
  const found = word !== undefined && !scope.tool.overrides && findCommand(scope, word);
  if (!found) return undefined;
  const record = await loadCommand(scope, found, word);
  const { tool, action, definition } = record;
  const own = action?.parser();
  const check = (request: OptionsToRead, isSure: boolean) =>
    checkRest(request, optionsSoFar(request, isSure), isSure);
  try {
    if (tool && !tool.overrides && !tool.definition.rewrite && !tool.definition.defaultCommand) {
      const below = childScope(scope, record.name, tool);
      const plan = await lookAhead(below, words);
      const parser = parserAt(
        below,
        undefined,
        (plan.runsAction && tool.action?.parser()) || tool.parser(),
      );
      const owner = {
        kind: plan.runsAction ? 'action' : 'tool',
        options: optionsAt(below) ?? [],
      } as const;
      const argv = [...plan.own, ...plan.rest];
      // Its config is not loaded yet.
      return await check({ scope: below, parser, argv, input: {}, given: {}, owner }, false);
    }
    if (!own || !definition.args || record.role) return undefined;
    const parser = parserAt(scope, record, own);
    const owner = { kind: 'command', options: optionsAt(scope, record) ?? [], record } as const;
    const input = scope.config ? commandConfig(scope, record) : {};
    return await check({ scope, parser, argv: words, input, given: {}, owner }, hasAllSources);
  } catch (error) {
    throw locate(error, scope, record, word);
  }
}
