export type Data = Record<string, unknown>;

export function isPlainObject(value: unknown): value is Data {
  if (typeof value !== "object" || !value) return false;
  const prototype = Object.getPrototypeOf(value);
  return !prototype || prototype === Object.prototype;
}

/** Keys that would lead to a prototype are dropped wherever options are copied. */
export function isSafeKey(key: string): boolean {
  return key !== "__proto__" && key !== "constructor";
}

/** Plain objects and lists are copied deeply. Elements, functions and instances stay what they are. */
export function copy<Value>(value: Value): Value {
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map(copy) as Value;
  return isPlainObject(value) ? (merge({}, value) as Value) : value;
}

/** Lays a copy of `source` over `target`. Plain objects merge; anything else replaces; `undefined` is skipped. */
export function merge(target: Data, source: Data | undefined): Data {
  for (const key in source) {
    const value = source[key];
    if (value === undefined || !isSafeKey(key)) continue;
    const existing = target[key];
    target[key] = isPlainObject(value) && isPlainObject(existing) ? merge(existing, value) : copy(value);
  }
  return target;
}

export function isSameData(left: unknown, right: unknown): boolean {
  const comparable = Array.isArray(left) ? Array.isArray(right) : isPlainObject(left) && isPlainObject(right);
  if (!comparable) return Object.is(left, right);
  const keys = Object.keys(left as Data);
  return (
    keys.length === Object.keys(right as Data).length &&
    keys.every((key) => isSameData((left as Data)[key], (right as Data)[key]))
  );
}

/** Reads `"a.b"`. */
export function readPath(data: Data, path: string): unknown {
  const step = (value: unknown, key: string) =>
    value instanceof Object && Object.hasOwn(value, key) ? (value as Data)[key] : undefined;
  return path.split(".").reduce(step, data);
}

/** Turns `"a.b"` and a value into `{ a: { b: value } }`. */
export function nestPath(path: string, value: unknown): Data {
  return path.split(".").reduceRight((inner, key) => ({ [key]: inner }), value) as Data;
}
