import {
  BaseParser,
  type KeyValues,
  optionsFromKeys,
  rejectUnknownFields,
} from '@cmdstack/options/internal';
import { handleFor } from '../model/brand.js';
import { checkSettings } from '../model/check-settings.js';
import { checkClashes } from '../model/options.js';
import {
  type CommandOutcome,
  namedResources,
  type ResourceRecord,
  resourceOptions,
} from '../model/resource.js';
import type { DepValues, OpenContext, Resource, Resources } from './context-types.js';
import type { None, Options, OptionsAs } from './settings-types.js';

/** The settings of `resource()`. */
export interface ResourceSettings<Opts = Options, Deps = Resources, Value = unknown> {
  /** By usage key. A command that needs the resource accepts them. */
  readonly options?: OptionsAs<Opts>;
  /** The resources that `open` needs. */
  readonly deps?: Deps;
  /** Makes the value. Without it, the value is `opts`. */
  open?(context: OpenContext<KeyValues<Opts>, DepValues<Deps>>): Value;
  /** Runs after each command that used the resource, before any `close`. A transaction commits or rolls back here.
   * After an abort, the handler may still be running. */
  finish?(value: ValueFrom<Opts, Value>, outcome: CommandOutcome): unknown;
  /** Default: the value's `Symbol.asyncDispose` or `Symbol.dispose`, unless the value is a dependency's. Put it after `open`. */
  close?(value: ValueFrom<Opts, Value>): unknown;
  /** `'session'` keeps it open between the commands of a shell or a server, while its options stay the same. */
  readonly lifetime?: 'run' | 'session';
  /** Asked before a session resource is used again. If it gives false, the resource is closed and opened anew. */
  isReusable?(value: ValueFrom<Opts, Value>): boolean | PromiseLike<boolean>;
  /** Whether an agent may set those of its options that are not `secret`. */
  readonly forAgents?: boolean;
}

/** What `Value` is if there is no `open`. */
interface Unopened {
  readonly [Symbol.toStringTag]: 'Unopened';
}

type ValueFrom<Opts, Value> = 0 extends 1 & Value
  ? Value
  : [Value, Unopened] extends [Unopened, Value]
    ? KeyValues<Opts>
    : Awaited<Value>;

const KINDS = {
  deps: 'an object',
  open: 'a function',
  finish: 'a function',
  close: 'a function',
  isReusable: 'a function',
  forAgents: 'true or false',
} as const;

const KNOWN = new Set([...Object.keys(KINDS), 'options', 'lifetime']);

function dispose(value: unknown): unknown {
  const owner = Object(value);
  return (owner[Symbol.asyncDispose] ?? owner[Symbol.dispose])?.call(value);
}

function recordFor(settings: ResourceSettings): ResourceRecord {
  checkSettings('resource', settings, KINDS);
  rejectUnknownFields('resource', settings, KNOWN, {});
  const { open, close, lifetime = 'run' } = settings;
  if (lifetime !== 'run' && lifetime !== 'session') {
    throw new TypeError(`resource: "lifetime" is not one of run, session: "${lifetime}"`);
  }
  const options = optionsFromKeys(settings.options ?? {});
  // This throws for a wrong spec.
  new BaseParser({ options, strict: true });
  const deps = namedResources(settings.deps, 'resource');
  checkClashes([...options, ...resourceOptions(deps)], 'the resource');
  return {
    options,
    deps,
    forAgents: settings.forAgents === true,
    isKept: lifetime === 'session',
    open: (io, opts, values) =>
      open ? open.call(settings, Object.assign(io, { opts, deps: values }) as never) : opts,
    finish: settings.finish?.bind(settings) as ResourceRecord['finish'],
    isReusable: settings.isReusable?.bind(settings) as ResourceRecord['isReusable'],
    close: (value, isBorrowed) =>
      close === undefined ? isBorrowed || dispose(value) : close.call(settings, value as never),
  };
}

/**
 * Defines something that commands share: a client, a database, or only some options. It is opened for a
 * command that names it in `deps`, and closed after that.
 *
 * @throws {TypeError} saying what to write, if a key or a field is wrong.
 */
export function resource<
  const Opts extends Options = None,
  Deps extends Resources = None,
  Value = Unopened,
>(settings: ResourceSettings<Opts, Deps, Value>): Resource<ValueFrom<Opts, Value>> {
  const record = recordFor(settings as unknown as ResourceSettings);
  const fake = (value: unknown) => ({ resource: record, value });
  return handleFor('resource', record, { [Symbol.toStringTag]: 'Resource', fake });
}
