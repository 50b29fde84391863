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
