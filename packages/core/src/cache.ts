// Keys can come from markup or from data, so the cache must not grow with the page's life.
const MAX_ENTRIES = 2000;

/** Remembers what `compute` gave for a text. */
export class Cache<Value> extends Map<string, Value> {
  readonly #compute: (key: string) => Value;

  constructor(compute: (key: string) => Value) {
    super();
    this.#compute = compute;
  }

  getOrCompute(key: string): Value {
    let value = this.get(key);
    if (value === undefined) {
      if (this.size >= MAX_ENTRIES) this.clear();
      value = this.#compute(key);
      this.set(key, value);
    }
    return value;
  }
}
