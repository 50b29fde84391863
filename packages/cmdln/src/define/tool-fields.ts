// The public fields of a tool that come straight from its settings.
import type { HelpOpts } from '../spec/command-settings.js';
import { DEFAULT_SYNOPSES, type ToolFields, toIndent } from '../spec/tool-fields.js';
import type { CmdlnSettings } from '../spec/tool-settings.js';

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

/** `new Cmdln({ commands })` has no class name worth showing, so it takes that of its script. */
function defaultName(cli: object, { commands, run }: CmdlnSettings): string {
  const name = cli.constructor.name.toLowerCase();
  const script = name === 'cmdln' && (commands || run) ? process.argv[1] : undefined;
  return script?.replace(/^.*[/\\]|\.[cm]?[jt]s$/g, '') ?? name;
}

export function toolFields(cli: object, settings: CmdlnSettings) {
  const { strings } = settings;
  return {
    name: settings.name || defaultName(cli, settings),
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
