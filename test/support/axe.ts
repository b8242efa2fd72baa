import type { Page } from "playwright-core";
import { asset } from "./assets.js";

/** What axe-core finds, one line for each element. `options` are those of `axe.run`. */
export async function axeFindings(page: Page, options = {}): Promise<string[]> {
  // Evaluated rather than added as a script tag, which the page's CSP would refuse.
  if (await page.evaluate("!window.axe?.run")) {
    await page.evaluate(`${await asset("/node_modules/axe-core/axe.min.js")};undefined`);
  }
  return page.evaluate(async (options) => {
    // Contrast cannot be judged half way through a fade.
    const finite = document.getAnimations().filter((animation) => animation.effect.getTiming().iterations < Infinity);
    await Promise.allSettled(finite.map((animation) => animation.finished));
    // Every rule still runs on every element; those that pass are just not described.
    const { violations } = await axe.run(document, { preload: false, resultTypes: ["violations"], ...options });
    return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
  }, options);
}
