interface Cache<Key, Value> {
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value): unknown;
}

/** The value that a map has for a key. One that it lacks is computed and kept, even if it is `undefined`. */
export function remembered<Key, Value>(known: Cache<Key, Value>, key: Key, compute: () => NoInfer<Value>): Value {
  const earlier = known.get(key);
  if (earlier !== undefined || known.has(key)) return earlier as Value;
  const value = compute();
  known.set(key, value);
  return value;
}

/** Computes once for each key. */
export function cached<Value>(compute: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => remembered(known, key, () => compute(key));
}

/** Computes once for each object, and keeps the result no longer than the object lives. */
export function oncePer<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => remembered(known, key, () => compute(key));
}

/** Adds a value to the list that a map has for a key. */
export function addTo<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
