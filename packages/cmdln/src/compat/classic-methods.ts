// cmdln's methods. Each one calls the engine, and reports through a callback.

import { bashCompletionFromOptions, bashCompletionSpecFromOptions } from '@cmdstack/options';
import type { ParsedOptions } from '@cmdstack/options/internal';
import { answerRequest, callbackWords, runToEnd } from '../api/start.js';
import { describeUnloaded } from '../completion/describe.js';
import { checkSettings } from '../model/check-settings.js';
import { findCommand, findTool, lookUpCommand, unknownCommand } from '../model/commands.js';
import { bugs } from '../model/errors.js';
import type { Scope } from '../model/records.js';
import { ambientScopes, scopeOf } from './ambient-scope.js';
import { answer, baseMethods } from './callbacks.js';
import { doHelp, pagesFor, printToolHelp } from './classic-help.js';
import type {
  Callback,
  ClassicMethods,
  DispatchRequest,
  HelpFunction,
  Instance,
} from './classic-types.js';
import { dispatch, emptyLine, init, runMain } from './lifecycle.js';
import { classicRecord } from './method-record.js';
import { ownUsageLines } from './overrides.js';

/** The parser's entry holds the writer of bash scripts already. It takes a whole tool under this key. */
function forBash(cli: Instance) {
  const description = describeUnloaded(scopeOf(cli));
  return { name: description.name, options: [], [Symbol.for('cmdstack.description')]: description };
}

function requireCommand(scope: Scope, word: string) {
  const record = findCommand(scope, word);
  if (record) return record;
  throw unknownCommand(scope, word);
}

async function runAlone(scope: Scope, argv: readonly string[]): Promise<void> {
  const request = callbackWords(scope, argv.slice(2));
  const { status, error } = await runToEnd(scope, () =>
    request ? answerRequest(scope, request) : runMain(scope, argv),
  );
  if (scope.run.tellEnd) await scope.run.tellEnd(status, error);
  // The caller prints errors its own way, and cannot tell that this one is a bug.
  if (error && bugs.has(error)) scope.run.printError(String((error as Error).stack));
  if (error) throw error;
}

function dispatchRequest(cli: Instance, request: DispatchRequest, callback: Callback) {
  checkSettings('dispatch', request, {
    subcmd: 'a string',
    argv: 'a list of strings',
    opts: 'an object',
    args: 'a list of strings',
  });
  const { subcmd, argv, opts, args } = request;
  if (argv ? opts || args : !(opts && args)) {
    throw new TypeError('must specify only one of "argv" *or* "opts/args"');
  }
  const input = {
    words: argv?.slice(3) ?? (args as string[]),
    opts: opts as ParsedOptions | undefined,
  };
  return answer(callback, () => dispatch(scopeOf(cli), subcmd, input));
}

export const classicMethods: ClassicMethods & ThisType<Instance> = {
  main(argv, callback) {
    checkSettings('main', { argv }, { argv: 'a list of strings' });
    const { run, tool, parent, key } = scopeOf(this);
    const start = ambientScopes().length > 0 ? runMain : runAlone;
    return answer(callback, () => start({ run, tool, parent, key }, argv));
  },

  init(opts, args, callback) {
    return answer(callback, () => init(scopeOf(this), opts, args));
  },

  fini(_subcmd, _error, callback) {
    return answer(callback, () => undefined);
  },

  emptyLine(callback) {
    return answer(callback, () => emptyLine(scopeOf(this)));
  },

  defaultHandler(subcmd, _opts, _args, callback) {
    return answer(callback, () => {
      throw unknownCommand(scopeOf(this), subcmd);
    });
  },

  dispatch(
    first: DispatchRequest | string,
    second: Callback | readonly string[],
    third?: Callback,
  ) {
    if (typeof first !== 'string') return dispatchRequest(this, first, second as Callback);
    return dispatchRequest(this, { subcmd: first, argv: second as string[] }, third as Callback);
  },

  printHelp(callback) {
    const scope = scopeOf(this);
    return answer(callback, () => printToolHelp(scope));
  },

  do_help(subcmd, opts, args, callback) {
    const scope = scopeOf(this);
    return answer(callback, () => doHelp(scope, { subcmd, opts, words: args }));
  },

  subcmdFromFuncname: (funcname) => funcname.slice('do_'.length).replaceAll('_', '-'),

  handlerFromSubcmd(alias) {
    return lookUpCommand(scopeOf(this), alias)?.handle;
  },

  helpFromSubcmd(alias) {
    const scope = scopeOf(this);
    const record = requireCommand(scope, alias);
    const ready = record.loaded ?? record;
    if (!ready.tool && !ready.load) {
      return pagesFor(ready).commandPage(scope, ready, alias) as string | HelpFunction | null;
    }
    return (subcmd, opts, args, callback) =>
      answer(callback, () =>
        doHelp(scope, {
          subcmd,
          opts,
          words: [alias, ...args.slice(1)],
          isOurs: true,
        }),
      );
  },

  synopsesFromSubcmd(subcmd) {
    const scope = scopeOf(this);
    if (typeof subcmd === 'string') {
      const record = requireCommand(scope, subcmd);
      return ownUsageLines(scope, record, subcmd);
    }
    if (findTool(subcmd) === scope.tool) return ownUsageLines(scope);
    const { name } = subcmd as { name: string };
    const word = typeof subcmd === 'function' ? this.subcmdFromFuncname(name) : name;
    const record = classicRecord(scope.tool, word, subcmd);
    return ownUsageLines(scope, record, word);
  },

  bashCompletionSpec(settings) {
    return bashCompletionSpecFromOptions({ ...settings, ...forBash(this) });
  },

  bashCompletion(settings) {
    return bashCompletionFromOptions({ ...settings, ...forBash(this) });
  },
};

Object.assign(classicMethods.do_help, { aliases: ['?'], help: 'Help on a specific sub-command.' });

for (const method of Object.values(classicMethods)) baseMethods.add(method);
