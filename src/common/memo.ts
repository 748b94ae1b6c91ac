/** Computes a value on first use. */
export function lazy<Value>(create: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= create());
}

/** Computes each key's value once. With a WeakMap as `values`, a value lives only as long as its key. */
export function memoised<Key, Value>(
  compute: (key: Key) => Value,
  values: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown } = new Map(),
): (key: Key) => Value {
  return (key) => {
    const value = values.get(key) ?? compute(key);
    values.set(key, value);
    return value;
  };
}
