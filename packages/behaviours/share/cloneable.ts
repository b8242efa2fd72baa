/** What can be sent to another tab of an event's detail, always as an object. */
export function cloneableDetail(detail: unknown): object {
  const value = cloneablePart(detail, new Map());
  if (isPlainObject(value)) return value;
  return value === undefined ? {} : { value };
}

/** A copy with no elements, functions or the like, at any depth. `undefined` if the value itself is one. */
function cloneablePart(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (copies.has(value)) return copies.get(value);
  if (!Array.isArray(value) && !isPlainObject(value)) {
    try {
      return structuredClone(value);
    } catch {
      return undefined;
    }
  }

  const copy = Array.isArray(value) ? [] : {};
  copies.set(value, copy);
  for (const [key, item] of Object.entries(value)) {
    const part = cloneablePart(item, copies);
    if ((part === undefined && item !== undefined) || key === "__proto__") continue;
    if (Array.isArray(copy)) copy.push(part);
    else Reflect.set(copy, key, part);
  }
  return copy;
}

function isPlainObject(value: unknown): value is object {
  return typeof value === "object" && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}
