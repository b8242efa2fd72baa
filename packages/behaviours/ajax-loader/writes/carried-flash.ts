import type { ParsedHtml } from "fnbus/interfaces";
import { FLASH_KEY, type Loader } from "../options.js";
import { type Flash, showFlash, wordsOf } from "./flash.js";

/** After this, the page that a flash was meant for has not come. */
const LIFE = 60_000;
const READING_TIME = 2500;

interface Carried {
  version: 1;
  savedAt: number;
  dismissLabel: string;
  flashes: Pick<Flash, "text" | "kind">[];
}

/**
 * Keeps flashes for the page that the browser is about to load, since the first fetch has used them up.
 * Where they cannot be kept, or that page has no script to show them, they are shown here first.
 */
export async function carryFlash(flashes: Flash[], { options }: Loader, page?: ParsedHtml): Promise<void> {
  if (!flashes.length) return;
  const { dismissLabel } = options;
  const carried: Carried = {
    version: 1,
    savedAt: Date.now(),
    dismissLabel,
    flashes: flashes.map(({ text, kind }) => ({ text, kind })),
  };
  try {
    if (!page || page.root.parentElement?.querySelector("script[src],script[type=module]")) {
      return sessionStorage.setItem(FLASH_KEY, JSON.stringify(carried));
    }
  } catch {
    // Storage is blocked or full.
  }
  for (const flash of flashes) showFlash(flash, dismissLabel);
  await new Promise((resolve) => setTimeout(resolve, READING_TIME));
}

export function showCarriedFlash(): void {
  if (document.readyState === "loading") {
    document.addEventListener("DOMContentLoaded", showCarriedFlash);
    return;
  }
  const text = sessionStorage.getItem(FLASH_KEY);
  sessionStorage.removeItem(FLASH_KEY);
  const carried = JSON.parse(text ?? "null") as Carried | null;
  if (carried?.version !== 1 || Date.now() - carried.savedAt > LIFE) return;
  const own = wordsOf(document.body);
  for (const flash of carried.flashes) if (!own.includes(flash.text)) showFlash(flash, carried.dismissLabel);
}
