import { report } from "../../../core/src/internal.js";
import type { Loader } from "../options.js";

/** The option's selector. One that is none is reported and left out, since the write has gone through by now. */
export function selectorOption(loader: Loader, key: "errors" | "flash" | "refresh"): string {
  const selector = loader.options[key];
  try {
    if (selector) document.documentElement.matches(selector);
    return selector;
  } catch {
    report(`"${selector}" is no CSS selector. Write one such as "#posts".`, loader, `reading ${key}`);
    return "";
  }
}
