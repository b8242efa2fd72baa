import { unshadowed } from "../../../core/src/internal.js";

export function attribute(element: Element | null | undefined, name: string): string | undefined {
  return (element && unshadowed(element).getAttribute(name)) ?? undefined;
}

/** Whether the attribute is there and says no, in any of the words that an option would take. */
export function saysNo(element: Element | null | undefined, name: string): boolean {
  return /^\s*(false|0|no|off)\s*$/i.test(attribute(element, name) ?? "");
}
