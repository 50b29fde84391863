// The options on a page: the command's own, the global ones, and the rule for their variables.

import type { OptionEntry, OptionSpec } from '@cmdstack/options/internal';
import { isAdded, keyOfSpec, mainFlag, underHeadings, wrapText } from '@cmdstack/options/internal';
import type { Entry, Layout } from '@cmdstack/options/internal-help';
import { optionRows, paragraph } from '@cmdstack/options/internal-help';
import { isOption, namesOf, ownerOf } from '../model/options.js';
import { globalOptions, hasPrefixedVariable, ownOptions } from '../model/options-in-scope.js';
import type { Scope } from '../model/records.js';
import { fullName, scopePath } from '../model/scope.js';

/** With more global options than this, a page only names them. */
const MAX_GLOBAL_ROWS = 6;

export interface OptionSections {
  readonly own: Entry[];
  readonly global: Entry[];
  /** The global options that have no row. */
  readonly brief: string | undefined;
  readonly variableRule: string | undefined;
}

/** A listed resource's options are global, also on the page of a command that uses the resource. */
function sortOptions(above: Scope | undefined, options: readonly OptionEntry[]) {
  const listed = globalOptions(above).flatMap((spec) => ownerOf(spec)?.resource ?? []);
  const isListed = (entry: OptionEntry) => listed.includes(ownerOf(entry)?.resource as object);
  const own = options.filter((entry) => !isListed(entry));
  // The command's copy says whether the option is required.
  const copyOf = (spec: OptionSpec) =>
    options
      .filter(isListed)
      .filter(isOption)
      .find((each) => keyOfSpec(each) === keyOfSpec(spec));
  const global = globalOptions(above, own).map((spec) => copyOf(spec) ?? spec);
  return { own: ownOptions(above, own), global: global.filter(({ hidden }) => !hidden) };
}

function briefList(above: Scope, specs: readonly OptionSpec[], { indent, maxCol }: Layout): string {
  const pages = scopePath(above)
    .filter(({ tool }) => tool.definition.options.some((each) => isOption(each) && each.global))
    .map((scope) => `"${fullName(scope)} --help"`);
  const texts = [specs.map(mainFlag).join(', '), `See ${pages.join(' and ')} for what they do.`];
  return texts
    .flatMap((text) => wrapText(text, maxCol - indent.length))
    .map((line) => indent + line)
    .join('\n');
}

/** It gives one example for each list, as their variables start differently. */
function variableRule(
  lists: readonly (readonly OptionEntry[])[],
  layout: Layout,
): string | undefined {
  const examples = lists.flatMap((entries) => {
    const spec = entries
      .filter(isOption)
      .find((each) => hasPrefixedVariable(each) && !each.hidden && !isAdded(each));
    return spec ? `${spec.env} for ${mainFlag(spec)}` : [];
  });
  if (examples.length === 0 || layout.includeEnv === false) return undefined;
  return paragraph(
    `Options can also be set by variables, such as ${examples.join(' and ')}.`,
    layout.maxCol,
  );
}

export function optionSections(
  above: Scope | undefined,
  options: readonly OptionEntry[],
  layout: Layout,
): OptionSections {
  const { own, global } = sortOptions(above, options);
  const named = global.length > MAX_GLOBAL_ROWS ? global.filter(({ required }) => !required) : [];
  const described = global.filter((spec) => !named.includes(spec));
  const hasShort = [...own, ...described].some(
    (entry) => isOption(entry) && !entry.hidden && namesOf(entry).some((name) => name.length === 1),
  );
  return {
    own: optionRows(
      layout,
      own.every(isOption) ? underHeadings(own) : own,
      hasShort,
      hasPrefixedVariable,
    ),
    // Each is described alone, because the options of several tools can have the same names and variables.
    global: described.flatMap((spec) => optionRows(layout, [spec], hasShort, hasPrefixedVariable)),
    brief: above && named.length > 0 ? briefList(above, named, layout) : undefined,
    variableRule: variableRule([own, global], layout),
  };
}
