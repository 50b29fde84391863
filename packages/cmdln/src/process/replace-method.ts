type Method = (...args: unknown[]) => unknown;

/**
 * Puts `wrapper` in place of an object's method, until the result is called. If other code has wrapped
 * the method since, that stays, and its calls then pass through ours untouched.
 */
export function replaceMethod(
  owner: object,
  name: string,
  wrapper: (original: Method, args: unknown[]) => unknown,
): () => void {
  const before = Object.getOwnPropertyDescriptor(owner, name);
  const original = (Reflect.get(owner, name) as Method).bind(owner);
  let isInForce = true;
  const replacement: Method = (...args) =>
    isInForce ? wrapper(original, args) : original(...args);
  Reflect.set(owner, name, replacement);
  return () => {
    isInForce = false;
    if (Reflect.get(owner, name) !== replacement) return;
    if (before) Object.defineProperty(owner, name, before);
    else Reflect.deleteProperty(owner, name);
  };
}
