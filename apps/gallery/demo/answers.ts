// What the server's sides of the examples share. None of them stores what a visitor sends.
import type { Context } from "hono";
import { loadTemplates } from "../../shared/templates.js";

export const ANSWERS = new URL("../answers/", import.meta.url);

export const TOPICS = new Map([
  ["delivery", "Parcels leave within two working days."],
  ["returns", "Send anything back within thirty days."],
  ["warranty", "Every joint and hinge is covered for five years."],
]);

export const render = loadTemplates(ANSWERS, { encode: encodeURIComponent });

/** The posted fields. A damaged form has none. */
export function posted(c: Context): Promise<Record<string, unknown>> {
  return c.req.parseBody().catch(() => ({}));
}

export function textOf(value: unknown): string {
  return typeof value === "string" ? value.trim() : "";
}

/** What is wrong with a short text that is required, if anything. `noun` has its article. */
export function errorIn(text: string, noun: string): string | undefined {
  return text && text.length <= 60 ? undefined : `Enter ${noun} of up to 60 characters.`;
}
