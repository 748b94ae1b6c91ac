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

/** Keeps the last value for each first argument, while that lives, and gives it again if the other arguments are the same. */
export function rememberingLast<Key extends object, Rest extends unknown[], Value>(
  compute: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...rest: Rest) => Value {
  const last = new WeakMap<Key, { rest: Rest; value: Value }>();
  return (key, ...rest) => {
    const known = last.get(key);
    if (known?.rest.every((one, i) => one === rest[i])) return known.value;
    const value = compute(key, ...rest);
    last.set(key, { rest, value });
    return value;
  };
}
