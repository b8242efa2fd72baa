import type { DefineAllOptions } from "../packages/behaviours/define-kit.js";
import type { UseJQueryOptions } from "../packages/jquery/src/index.js";

// Looked for on every script tag: a module has no `document.currentScript`, and may be loaded by an import.
function namesIn(attribute: string): string[] {
  return [...document.querySelectorAll(`script[${attribute}]`)].flatMap(
    (script) => script.getAttribute(attribute)?.match(/[^\s,]+/g) ?? [],
  );
}

/** What the page's script tags ask of `defineAll`. */
export function kitSettings(): DefineAllOptions {
  return { skip: namesIn("data-fn-skip") };
}

/** What the page's script tags ask of `useJQuery`. */
export function jQuerySettings(): UseJQueryOptions {
  return { skipEvents: namesIn("data-fn-skip-events"), skipPlugins: namesIn("data-fn-skip-plugins") };
}
