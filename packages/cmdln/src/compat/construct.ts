// The `Cmdln` constructor. It decides whether a tool is typed or classic.

import { Parser } from '@cmdstack/options';
import { scriptName, withHelpOption, withVersionOption } from '@cmdstack/options/internal';
import { toIndent } from '@cmdstack/options/internal-help';
import { helpRecord, setUpCommands } from '../api/set-up-tool.js';
import { runWords } from '../api/start.js';
import { describeLoaded, describeUnloaded } from '../completion/describe.js';
import { helpAfter } from '../help/report.js';
import { attachRecord } from '../model/brand.js';
import { checkSettings } from '../model/check-settings.js';
import { scopeAlone } from '../model/commands.js';
import type { ToolDefinition } from '../model/definition.js';
import { OptionError, UnknownCommandError, UsageError } from '../model/errors.js';
import { originOf } from '../model/origin.js';
import type { Call, CommandRecord, ToolRecord } from '../model/records.js';
import { definitionAt } from '../model/scope.js';
import { type HelpOpts, headingsOf } from '../model/settings.js';
import { actionFor } from '../run/handler.js';
import { optsProperty } from './ambient-scope.js';
import { instanceOf } from './callbacks.js';
import { doHelp } from './classic-help.js';
import { classicMethods } from './classic-methods.js';
import { withClassicHelp } from './classic-pages.js';
import { classicHelpAfter } from './classic-report.js';
import { DEFAULT_SYNOPSES, type Instance, type Methods, type ToolFields } from './classic-types.js';
import { SHARED_KINDS, TOOL_KINDS } from './earlier-settings.js';
import {
  classicRecord,
  findMethods,
  liveDefinition,
  methodDefinition,
  pickSettings,
} from './method-record.js';
import { overrides } from './overrides.js';

type Settings = Partial<ToolDefinition> & { run?(context: object): unknown };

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

function toolFields(settings: Settings, defaultName: string) {
  return {
    name: settings.name || defaultName,
    desc: settings.desc,
    synopses: settings.synopses ?? DEFAULT_SYNOPSES,
    helpOpts: fullHelpOpts(settings.helpOpts ?? {}),
    helpBody: settings.helpBody,
    helpSubcmds: settings.helpSubcmds ?? null,
    strings: headingsOf(settings.strings),
  } satisfies Partial<ToolFields>;
}

/** The fields of an instance that a program may set after the constructor has run. */
const LIVE_FIELDS = ['name', 'desc', 'options', 'helpBody', 'strings', 'showErr', 'showErrStack'];
const LISTING_FIELDS = ['aliases', 'hiddenAliases', 'hidden'];

function definitionOf(cli: Instance, settings: Settings, strict: boolean): ToolDefinition {
  const fixed = {
    ...(pickSettings(settings, Object.keys(TOOL_KINDS)) as ToolDefinition),
    rewrite: settings.rewrite?.bind(settings),
    strict,
    get synopses() {
      return cli.synopses === DEFAULT_SYNOPSES ? undefined : cli.synopses;
    },
    get summary() {
      const help: unknown = Reflect.get(cli, 'help');
      return cli.desc || (typeof help === 'string' ? help : '');
    },
  };
  // A tool is listed by its settings, or else by the properties that its class or its user sets on it.
  const isListed = settings.aliases || settings.hiddenAliases || settings.hidden;
  return liveDefinition(fixed, cli, isListed ? LIVE_FIELDS : [...LIVE_FIELDS, ...LISTING_FIELDS]);
}

/** The record for our own `do_help`. */
function baseHelpRecord(tool: ToolRecord, name: string): CommandRecord {
  const handle = classicMethods.do_help;
  const run = ({ scope, word, opts, words }: Call) => doHelp(scope, { subcmd: word, opts, words });
  if (tool.definition.strict) return { ...helpRecord(tool, run), name, handle };
  const definition = methodDefinition(handle, true);
  const parser = () => definition.options && new Parser({ options: definition.options });
  return { name, handle, definition, role: 'help', action: { parser, run } };
}

function* methodRecords(tool: ToolRecord): Generator<CommandRecord> {
  for (const [name, method] of findMethods(instanceOf(tool))) {
    yield method === classicMethods.do_help
      ? baseHelpRecord(tool, name)
      : classicRecord(tool, name, method);
  }
}

// A class could not be called as `Cmdln.call(this, …)`.
function construct(this: Instance, given?: Settings): void {
  const settings = given ?? {};
  checkSettings<object>('Cmdln', settings, TOOL_KINDS);
  const { commands, run, oneOf, anyOf, version } = settings;
  const strict = Boolean(commands ?? run);
  const helped = strict
    ? withHelpOption(settings.options ?? [])
    : (settings.options ?? withClassicHelp([]));
  const options = withVersionOption(helped, version);
  const optParser = new Parser({ options, oneOf, anyOf, interspersed: false, strict });
  const definition = definitionOf(this, settings, strict);
  const handler = { run: (context: object) => run?.call(settings, context) };
  const tool: ToolRecord = {
    answersLoader: true,
    handle: this,
    definition,
    parser: () => this.optParser,
    commands: new Map(),
    aliases: new Map(),
    action:
      run &&
      actionFor({ ...pickSettings(settings, Object.keys(SHARED_KINDS)), strict, options }, handler),
    overrides,
  };
  attachRecord('tool', tool, this);
  // `new Cmdln({ commands })` has no class name worth showing, so it takes that of its script.
  const className = this.constructor.name.toLowerCase();
  const name = (className === 'cmdln' && strict && scriptName()) || className;
  Object.assign(this, toolFields(settings, name), { options, optParser });
  setUpCommands(tool, methodRecords(tool));
}

export const Constructor: object = Object.defineProperty(construct, 'name', { value: 'Cmdln' });

const methods: Methods & ThisType<Instance> = {
  async run(args, settings = {}) {
    return (await runWords(this, args, settings)).status;
  },

  async describe() {
    return describeLoaded(scopeAlone(this));
  },

  describeSync() {
    return describeUnloaded(scopeAlone(this));
  },

  async completion(shell, settings) {
    const { completionScript } = await import('../completion/print-or-install.js');
    return completionScript(await describeLoaded(scopeAlone(this)), { ...settings, shell });
  },
};

Object.assign(construct.prototype, classicMethods, methods);
Object.defineProperty(construct.prototype, 'opts', optsProperty);

for (const { prototype } of [OptionError, UsageError, UnknownCommandError]) {
  prototype.cmdlnErrHelpFromErr = (error) => {
    const origin = originOf(error);
    if (!origin) return '';
    return (definitionAt(origin.scope, origin.record).strict ? helpAfter : classicHelpAfter)(
      error,
      origin,
    );
  };
}
