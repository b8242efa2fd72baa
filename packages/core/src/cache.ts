// Keys can come from markup or from data, so the cache must not grow with the page's life.
const MAX_ENTRIES = 2000;

/** Gives a function that remembers what `compute` gave for a text. */
export function cached<Value>(compute: (key: string) => Value): (key: string) => Value {
  const values = new Map<string, Value>();
  return (key) => {
    let value = values.get(key);
    if (value === undefined) {
      if (values.size >= MAX_ENTRIES) values.clear();
      value = compute(key);
      values.set(key, value);
    }
    return value;
  };
}
