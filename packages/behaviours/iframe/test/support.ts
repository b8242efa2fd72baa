import { expect, onTestFinished } from "vitest";
import { autoBuild } from "../../../../test/support/assets.js";
import { newPage } from "../../../../test/support/browser.js";
import type { ProfileOptions } from "../../../../test/support/profiles.js";
import { serve } from "../../../../test/support/server.js";
import { createSite, type SiteOptions } from "./site.js";

export const SHOWN = "iframe:not([inert])";

/** Opens the site's list, from a page before it. */
export async function openList({ context, ...options }: SiteOptions & { context?: ProfileOptions } = {}) {
  // On a busy machine this takes longer than a page may.
  await autoBuild();
  const site = createSite(options);
  const server = await serve({ ...site.routes, "/before": "<title>Before</title>" });
  onTestFinished(() => server.close());
  const opened = await newPage(context);
  const { page } = opened;
  await page.goto(`${server.origin}/before`);
  await page.goto(server.origin);
  server.requests.length = 0;
  const frame = page.frameLocator(SHOWN);
  const question = page.getByRole("alertdialog");

  return {
    ...opened,
    ...site,
    server,
    routes: server.routes,
    frame,
    question,
    /** Clicks the opener, and waits for its page. */
    async open() {
      await page.click("#open");
      await frame.locator("h1").waitFor();
    },
    answer: (name: "Discard" | "Keep editing") => question.getByRole("button", { name }).click(),
    heading: () => expect.poll(() => page.evaluate("framed()?.document.querySelector('h1')?.textContent")),
    closed: () => expect.poll(() => page.locator("dialog, iframe").count()).toBe(0),
    settled: () => expect.poll(() => page.locator("[aria-busy=true]").count()).toBe(0),
    log: () => expect.poll(() => page.evaluate("log")),
    notices: () => expect.poll(() => page.locator(".fnbus-notice").allInnerTexts()),
    listed: () => expect.poll(() => page.textContent("#books")),
    posts: () => server.requests.filter(({ method }) => method === "POST"),
    /** Presses Back, which need load no page. */
    back: () => page.evaluate(() => void setTimeout(() => history.back())),
  };
}

/** A response that waits until `release` is called. */
export function gate() {
  let release: () => void;
  const opened = new Promise<void>((resolve) => (release = resolve));
  return { opened, release };
}
