// Finding candidates waits only if a program's function gives a promise. A caller that cannot wait, such
// as the adapter under commander's `parse()`, therefore still gets an answer.

export type Eventual<Value> = Value | Promise<Value>;

export function after<Value, Next>(
  value: Eventual<Value>,
  next: (value: Value) => Next,
): Eventual<Next> {
  return value instanceof Promise ? value.then(next) : next(value);
}

export function all<Value>(values: readonly Eventual<Value>[]): Eventual<Value[]> {
  return values.some((value) => value instanceof Promise)
    ? Promise.all(values)
    : (values as Value[]);
}
