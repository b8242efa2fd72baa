import type { Context } from "hono";
import { HTTPException } from "hono/http-exception";

export type Fields = Record<string, unknown>;

/** The fields of the posted form. */
export async function postedFields(c: Context): Promise<Fields> {
  try {
    return await c.req.parseBody();
  } catch (cause) {
    throw new HTTPException(400, { message: "The form arrived damaged. Nothing was saved; send it again.", cause });
  }
}

/** A field as one line. Anything but text, such as a file sent in its place, counts as blank. */
export function line(value: unknown): string {
  return typeof value === "string" ? value.replace(/[\s\p{Cc}]+/gu, " ").trim() : "";
}

export function paragraphs(value: unknown): string {
  return typeof value === "string"
    ? value
        .replace(/\r\n?/g, "\n")
        .replace(/[^\P{Cc}\n\t]/gu, "")
        .trim()
    : "";
}

/** Digits as a number. Anything else gives `undefined`. */
export function wholeNumber(text = ""): number | undefined {
  return /^\d{1,15}$/.test(text) ? Number(text) : undefined;
}
