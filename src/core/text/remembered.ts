interface Store<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** `find`, asked only once for each key. Pass a WeakMap where an answer should go with its key. */
export function remembered<Key, Value>(
  find: (key: Key) => Value,
  known: Store<Key, Value> = new Map(),
): (key: Key) => Value {
  return (key) => {
    if (!known.has(key)) known.set(key, find(key));
    return known.get(key) as Value;
  };
}

/** `find`, asked at the first call and never again. */
export function once<Value>(find: () => Value): () => Value {
  return remembered<void, Value>(find);
}
