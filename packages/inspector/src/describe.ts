import { isElement, isPlainObject, unshadowed } from "../../core/src/internal.js";
import { shorten } from "../../rules/src/index.js";

const MAX_DEPTH = 3;
const MAX_MEMBERS = 12;

/** A target much as a selector names it: `a#edit.fn-overlay`. */
export function nameOf(target: EventTarget | null | undefined): string {
  if (target === window) return "window";
  if (target === document) return "document";
  if (!isElement(target)) return target?.constructor.name ?? "nothing";
  const { localName, id, classList } = unshadowed(target);
  const ours = [...classList].filter((name) => name.startsWith("fn-"));
  const classes = ours.length > 0 || id ? ours : [...classList].slice(0, 1);
  return shorten([localName + (id ? `#${id}` : ""), ...classes].join("."));
}

/** A value as short text, so that nothing has to keep the value itself. It runs no getter. */
export function preview(value: unknown): string {
  try {
    return shorten(previewAt(value, 0), 600);
  } catch {
    return "(cannot be read)";
  }
}

function previewAt(value: unknown, depth: number): string {
  if (typeof value === "string") return JSON.stringify(shorten(value, 200));
  if (typeof value === "function") return `${value.name || "function"}()`;
  if (typeof value !== "object" || !value) return String(value);
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  if (value instanceof EventTarget) return `<${nameOf(value)}>`;
  if (value instanceof URL || value instanceof Date) return String(value);
  const isList = Array.isArray(value);
  if (!isList && !isPlainObject(value)) return kindOf(value);

  const keys = Object.keys(isList ? value.slice(0, MAX_MEMBERS + 1) : value);
  const members = keys.slice(0, depth < MAX_DEPTH ? MAX_MEMBERS : 0).map((key) => {
    const member = Object.getOwnPropertyDescriptor(value, key);
    const text = member?.get ? "(getter)" : previewAt(member?.value, depth + 1);
    return isList ? text : `${key}: ${text}`;
  });
  if (members.length < keys.length) members.push("...");
  return isList ? `[${members.join(", ")}]` : `{${members.join(", ")}}`;
}

function kindOf(value: object): string {
  const own = (key: string): unknown => Object.getOwnPropertyDescriptor(value, key)?.value;
  // A minifier has taken the name of a behaviour's class.
  const isBehaviour = typeof own("name") === "string" && isElement(own("element"));
  return isBehaviour ? `(${own("name")})` : value.constructor?.name || "Object";
}
