import type { Instance } from './classic-types.js';

/** Each `do_*` method with its command's name, those of base classes first. */
export function findMethods(cli: Instance): [string, unknown][] {
  const prototypes: object[] = [];
  for (
    let each = Object.getPrototypeOf(cli);
    each && each !== Object.prototype;
    each = Object.getPrototypeOf(each)
  ) {
    prototypes.unshift(each);
  }
  // The methods of an ES class are not enumerable.
  return prototypes.flatMap((prototype) =>
    Object.getOwnPropertyNames(prototype)
      .filter((key) => key.startsWith('do_'))
      .map((key): [string, unknown] => [cli.subcmdFromFuncname(key), Reflect.get(prototype, key)]),
  );
}
