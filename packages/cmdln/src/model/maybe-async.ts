// A `do_*` program expects its handler to start, and its help to print, before the call returns.
// So the steps on that path return a promise only when they have to wait.

export type MaybeAsync<Value> = Value | Promise<Value>;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

export function after<Value, Next>(
  value: MaybeAsync<Value>,
  next: (value: Value) => MaybeAsync<Next>,
): MaybeAsync<Next> {
  return value instanceof Promise ? value.then(next) : next(value);
}
