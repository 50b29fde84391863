// The `Cmdln` class. It is here that a tool is found to be typed or classic, once.

import { completionScript } from '@cmdstack/completion';
import { Parser } from '@cmdstack/options';
import { recordOf } from '../api/lazy.js';
import {
  helpRecord,
  scriptName,
  setUpCommands,
  toolFields,
  toolOptions,
} from '../api/set-up-tool.js';
import { runWords } from '../api/start.js';
import { texts } from '../api/texts.js';
import { typedWays } from '../api/ways.js';
import { answerTab } from '../completion/answer-tab.js';
import { describeLoaded, describeUnloaded } from '../completion/describe.js';
import { checkSettings } from '../model/check-settings.js';
import { attachTool, scopeAlone } from '../model/commands.js';
import type { ToolFacts } from '../model/definition.js';
import { OptionError, UnknownCommandError, UsageError } from '../model/errors.js';
import { originOf } from '../model/origin.js';
import type { CommandRecord, Parts, Subclass, ToolRecord } from '../model/records.js';
import { TOOL_KINDS } from '../model/settings.js';
import { askSubclass, callWithCallback } from './callbacks.js';
import { classicMethods } from './classic-methods.js';
import type { Instance, Methods } from './classic-types.js';
import { classicWays } from './classic-ways.js';
import { type ListSettings, listRunnable } from './list-runnable.js';
import { findMethods, methodRecord } from './method-record.js';
import { optsProperty } from './opts-property.js';

const parts: Parts = {
  texts: () => texts,
  completer: () => ({ answerTab }),
};

const subclass: Subclass = {
  helpMethod: classicMethods.do_help,
  replaces: ({ cli }, name) => (cli as Instance)[name] !== classicMethods[name],
  call: callWithCallback,
  ask: askSubclass,
  recordOf: (parent, name, handler, role) =>
    typeof handler === 'function'
      ? methodRecord(parent, name, handler)
      : recordOf(parent, name, handler, role),
};

function* methodRecords(tool: ToolRecord): Generator<CommandRecord> {
  const { do_help } = classicMethods;
  for (const [name, method] of findMethods(tool.cli as Instance)) {
    yield method === do_help ? helpRecord(tool, name) : subclass.recordOf(tool, name, method);
  }
}

// A class could not be called as `Cmdln.call(this, …)`.
function construct(this: Instance, given?: ToolFacts & { run?(context: object): unknown }): void {
  const settings = given ?? {};
  checkSettings<object>('Cmdln', settings, TOOL_KINDS);
  const { commands, run, oneOf, anyOf } = settings;
  const ways = (commands ?? run) ? typedWays : classicWays;
  const options = toolOptions(ways, settings);
  const optParser = new Parser({ options, oneOf, anyOf, interspersed: false, strict: ways.strict });
  const tool: ToolRecord = {
    handle: this,
    cli: this,
    settings: settings,
    ways,
    parts,
    subclass,
    records: new Map(),
    aliases: new Map(),
    fallback: run && listRunnable(settings as ListSettings, options),
  };
  attachTool(tool);
  // `new Cmdln({ commands })` has no class name worth showing, so it takes that of its script.
  const className = this.constructor.name.toLowerCase();
  const name = (className === 'cmdln' && ways === typedWays && scriptName()) || className;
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
    return completionScript(await describeLoaded(scopeAlone(this)), { ...settings, shell });
  },
};

Object.assign(construct.prototype, classicMethods, methods);
Object.defineProperty(construct.prototype, 'opts', optsProperty);

for (const { prototype } of [OptionError, UsageError, UnknownCommandError]) {
  prototype.cmdlnErrHelpFromErr = (error) => {
    const origin = originOf(error);
    return origin ? (origin.ways.reporter ?? texts).helpAfter(error, origin) : '';
  };
}
