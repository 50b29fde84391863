/** State that every copy of our packages in a process must share. The first to ask for it makes it. */
export function processWide<State>(name: string, initial: State): State {
  const key = Symbol.for(`cmdstack.${name}`);
  if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: initial });
  return Reflect.get(globalThis, key);
}
