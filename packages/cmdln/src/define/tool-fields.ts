// The public fields of a tool that come straight from its settings.

import type { HelpOpts } from '../spec/command-basics.js';
import type { ToolFacts } from '../spec/command-facts.js';
import { DEFAULT_SYNOPSES, type ToolFields, toIndent } from '../spec/tool-fields.js';

function fullHelpOpts(given: HelpOpts): ToolFields['helpOpts'] {
  const indent = toIndent(given.indent || 4);
  return {
    ...given,
    indent,
    groupIndent: toIndent(given.groupIndent || indent.length / 2),
    maxCol: given.maxCol || 80,
    minHelpCol: given.minHelpCol || 20,
    maxHelpCol: given.maxHelpCol || 40,
  };
}

/** What a tool is called if it is given no name. */
export function scriptName(): string | undefined {
  return process.argv[1]?.replace(/^.*[/\\]|\.[cm]?[jt]s$/g, '');
}

export function toolFields(settings: ToolFacts, defaultName: string) {
  const { strings } = settings;
  return {
    name: settings.name || defaultName,
    desc: settings.desc,
    synopses: settings.synopses ?? DEFAULT_SYNOPSES,
    helpOpts: fullHelpOpts(settings.helpOpts ?? {}),
    helpBody: settings.helpBody,
    helpSubcmds: settings.helpSubcmds ?? null,
    strings: {
      ...strings,
      helpHeaderUsage: strings?.helpHeaderUsage ?? 'Usage:',
      helpHeaderOptions: strings?.helpHeaderOptions ?? 'Options:',
      helpHeaderCommands: strings?.helpHeaderCommands ?? 'Commands:',
    },
  } satisfies Partial<ToolFields>;
}
