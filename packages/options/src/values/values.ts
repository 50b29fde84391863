// What one parse has found so far. Every source of values adds to it in the same way.

import { invalidValue, parseError } from '../errors/parse-error.js';
import { type Option, resolvedSpec } from '../spec/option-table.js';
import { isTuple } from '../spec/option-word.js';
import { suggest } from '../text/suggest.js';
import { visible } from '../text/visible.js';
import { expandHome } from './home.js';
import type { Order, ParseInput, UseSource } from './parse-input.js';

/** Sets a field that may be called `__proto__`. */
export function define(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  });
}

function checkChoice({ spec, type }: Option, value: unknown, label: string, given: string): void {
  const choices: readonly unknown[] = spec.choices ?? [];
  for (const item of type.kind === 'map' ? Object.values(value as object) : [value].flat()) {
    if (choices.includes(item)) continue;
    const suggestions = spec.secret ? [] : suggest(String(item), choices.map(String));
    const problem = `is not one of ${choices.join(', ')}`;
    const shown = spec.secret ? given : visible(given);
    throw parseError(
      'InvalidValue',
      { kind: 'invalidValue', key: label, problem, value: shown },
      suggestions,
    );
  }
}

export class Values {
  readonly opts: Record<string, unknown> = {};
  order: Order = [];
  /** All that was offered to an option that is `secret`, so that no message need show it. */
  secrets: unknown[] | undefined;

  constructor(
    /** By key, the flag, variable or config key that last set it. Kept only if something will ask. */
    readonly labels: Map<string, string> | undefined,
    readonly strict: boolean,
    /** With it, `~` in a path is the home folder. An arg has none, as a glob may give a folder named `~`. */
    private readonly env?: ParseInput['env'],
  ) {}

  get(key: string): unknown {
    return Object.hasOwn(this.opts, key) ? this.opts[key] : undefined;
  }

  set(key: string, value: unknown): void {
    if (key === '__proto__') define(this.opts, key, value);
    else this.opts[key] = value;
  }

  /** Sets a whole value, as one use of its option. */
  put({ key }: Option, label: string, value: unknown, from: UseSource): void {
    this.set(key, value);
    this.labels?.set(key, label);
    this.order.push({ key, value, from });
  }

  noteSecret({ spec }: Option, value: unknown): void {
    if (!spec.secret) return;
    this.secrets ??= [];
    this.secrets.push(value);
  }

  /** Records one use of an option. `given` is a boolean if it is a flag that has no value. */
  add(option: Option, label: string, given: string | boolean, from: UseSource): void {
    const { delimiter } = option.spec;
    if (isTuple(option)) {
      this.noteSecret(option, given);
      this.addTuple(
        option,
        label,
        String(given)
          .trim()
          .split(delimiter ?? /\s+/),
        from,
      );
    } else if (!delimiter || !option.type.kind) {
      this.addItem(option, label, given, from);
    } else if (given === '') {
      this.addNothing(option, label, from);
    } else {
      for (const item of String(given).split(delimiter)) this.addItem(option, label, item, from);
    }
  }

  /** The same as `add`, for a word that gives an option which `isSimple`. */
  addSimple({ key, type }: Option, label: string, given: string | boolean): void {
    const value = type.parseAlone?.(undefined, label, given as string);
    this.labels?.set(key, label);
    this.order.push({ key, value, from: 'argv' });
    const list = type.array && this.get(key);
    if (Array.isArray(list)) list.push(value);
    else this.set(key, type.array ? [value] : value);
  }

  /** Records a use of an option whose value is optional, and was left out. */
  addAlone(option: Option, label: string, from: UseSource): void {
    const { spec, type, most } = option;
    if (spec.preset != null) this.add(option, label, String(spec.preset), from);
    else if (type.array && most <= 1) this.record(option, label, true, from);
    else this.put(option, label, true, from);
  }

  /** Records a use of an option that takes a fixed number of words. */
  addTuple(option: Option, label: string, texts: readonly string[], from: UseSource): void {
    if (texts.length !== option.most) {
      const problem = `needs ${option.most} values: ${option.spec.helpArg}`;
      throw parseError('InvalidValue', {
        kind: 'invalidValue',
        key: label,
        subject: 'key',
        problem,
      });
    }
    const items = texts.map((text) => this.read(option, label, text));
    this.record(option, label, items, from);
  }

  /** Records an empty list or map, which still hides what a weaker source has. */
  addNothing(option: Option, label: string, from: UseSource): void {
    if (this.get(option.key) === undefined) {
      this.put(option, label, option.type.array ? [] : {}, from);
    }
  }

  /** The same as `add`, but a delimiter in `given` is text. */
  addItem(option: Option, label: string, given: string | boolean, from: UseSource): void {
    const isCounted = option.type.kind === 'count' && given === true;
    const count = isCounted ? Number(this.get(option.key) ?? 0) + 1 : undefined;
    this.record(option, label, this.read(option, label, given), from);
    if (isCounted) this.set(option.key, count);
  }

  private read(option: Option, label: string, given: string | boolean): unknown {
    const { type, spec } = option;
    const text = given as string;
    this.noteSecret(option, given);
    const value = type.parseAlone
      ? type.parseAlone(undefined, label, text)
      : type.parseArg(resolvedSpec(option), label, text);
    this.noteSecret(option, value);

    if (spec.choices) checkChoice(option, value, label, text);
    if (this.strict && type.kind === 'number' && !Number.isFinite(value) && /\d/.test(text)) {
      throw invalidValue(label, 'is too large for a number', text);
    }
    if (option.form?.isPath && this.env) return expandHome(text, this.env);
    return option.form?.parse ? this.convert(option, option.form.parse, label, text) : value;
  }

  private convert(option: Option, parse: (text: string) => unknown, label: string, text: string) {
    try {
      const value = parse(text);
      this.noteSecret(option, value);
      return value;
    } catch (error) {
      // The message of a secret's parser may quote a part of the value, which could not be found and hidden.
      const detail = option.spec.secret
        ? undefined
        : String((error as Error | undefined)?.message ?? error);
      throw invalidValue(label, option.form?.isJson ? 'is not JSON' : 'is not valid', text, detail);
    }
  }

  private record({ key, type }: Option, label: string, value: unknown, from: UseSource): void {
    this.labels?.set(key, label);
    this.order.push({ key, value, from });
    if (type.array)
      this.append(key, type.arrayFlatten && Array.isArray(value) ? [...value] : [value]);
    else if (type.kind === 'map') this.merge(key, value as object);
    else this.set(key, value);
  }

  merge(key: string, pairs: object): void {
    const before = this.get(key);
    const map = typeof before === 'object' && before !== null ? before : {};
    for (const [name, text] of Object.entries(pairs)) define(map, name, text);
    this.set(key, map);
  }

  private append(key: string, items: unknown[]): void {
    const list = this.get(key);
    if (Array.isArray(list)) for (const item of items) list.push(item);
    else this.set(key, items);
  }
}

/**
 * Copies a value from a spec, such as its default, for a result. A duration's text becomes
 * milliseconds.
 */
export function copyValue(option: Option, written: unknown): unknown {
  const { type, key, form } = option;
  if (form?.isJson) return structuredClone(written);
  if (Array.isArray(written))
    return form ? written.map((item) => copyValue(option, item)) : written.slice();
  if (type.kind === 'map' && typeof written === 'object' && written) return { ...written };
  const isDurationText = type.kind === 'duration' && typeof written === 'string';
  return isDurationText ? type.parseAlone?.(undefined, key, written) : written;
}
