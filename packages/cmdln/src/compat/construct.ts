// The `Cmdln` class. It is here that a tool is found to be typed or classic, once.

import { completionScript } from '@cmdstack/completion';
import { Parser } from '@cmdstack/options';
import { originOf } from '../core/origin.js';
import type { CommandRecord, Parts, Subclass, ToolRecord } from '../core/records.js';
import { scopeAlone } from '../core/scope.js';
import { attachTool } from '../core/tool-record.js';
import { recordOf } from '../define/record-of.js';
import { helpRecord, setUpCommands, toolOptions } from '../define/set-up-tool.js';
import { scriptName, toolFields } from '../define/tool-fields.js';
import { typedWays } from '../define/typed-ways.js';
import { describeLoaded, describeUnloaded } from '../describe/describe.js';
import { OptionError, UnknownCommandError, UsageError } from '../errors/error-classes.js';
import { answerTab } from '../parts/answer-tab.js';
import { texts } from '../parts/texts.js';
import { runWords } from '../run/start-run.js';
import { checkSettings } from '../spec/check-settings.js';
import type { ToolFacts } from '../spec/command-facts.js';
import { TOOL_KINDS } from '../spec/tool-basics.js';
import { askSubclass, callWithCallback } from './callbacks.js';
import { classicMethods } from './classic-methods.js';
import type { Instance, Methods } from './classic-types.js';
import { classicWays } from './classic-ways.js';
import { findMethods } from './find-methods.js';
import { type ListSettings, listRunnable } from './list-runnable.js';
import { methodRecord } from './method-record.js';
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
