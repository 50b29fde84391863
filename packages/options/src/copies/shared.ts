// A program may load two copies of a package. These helpers let the copies work together.

/**
 * Makes `instanceof` hold for the instances from every copy of a class. A program may load two copies
 * of a package, as when it uses `import` beside `require`.
 */
export function brand(Class: { readonly prototype: object }, name: string): void {
  const mark = Symbol.for(`cmdstack.${name}`);
  Object.defineProperty(Class.prototype, mark, { value: true });
  Object.defineProperty(Class, Symbol.hasInstance, {
    value(this: typeof Class, value: unknown): boolean {
      // A subclass inherits this method, and has only its own instances.
      if (this !== Class) return Function.prototype[Symbol.hasInstance].call(this, value);
      return typeof value === 'object' && value !== null && mark in value;
    },
  });
}

/** State that every copy of our packages in a process must share. The first to ask for it makes it. */
export function processWide<State>(name: string, initial: State): State {
  const key = Symbol.for(`cmdstack.${name}`);
  if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: initial });
  return Reflect.get(globalThis, key);
}
