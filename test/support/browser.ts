import { expect, onTestFinished } from "vitest";
import { type PageOptions, pageHtml, STRICT_CSP } from "./page.js";
import { borrowTab, type ProfileOptions } from "./profiles.js";
import { type Route, serve } from "./server.js";

/**
 * A blank page in an empty Chromium profile, closed when the test ends. `errors` collects uncaught errors, unhandled
 * rejections and CSP violations; the test fails on any that it has not taken with `takeErrors()`.
 */
export async function newPage(contextOptions?: ProfileOptions) {
  const { page, context, release } = await borrowTab(contextOptions);

  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => {
    if (message.type() === "error" && /Content Security Policy/.test(message.text())) errors.push(message.text());
  });
  onTestFinished(async ({ task }) => {
    await release({ failed: task.result?.state === "fail" });
    expect(errors, "errors in the page").toEqual([]);
  });

  /** The errors so far. The round trip lets those that are on their way arrive. */
  const takeErrors = async () => {
    await page.evaluate(() => undefined);
    return errors.splice(0);
  };
  return { page, context, errors, takeErrors };
}

export interface OpenOptions extends PageOptions {
  routes?: Record<string, Route>;
  /** JavaScript that runs in the head, after the scripts, so before the first scan. */
  script?: string;
  /** Default: a strict policy. `false` sends none. */
  csp?: string | false;
  context?: ProfileOptions;
}

/** Serves a page at `/` on loopback, under a strict CSP, and opens it. */
export async function openPage({ routes, script, csp = STRICT_CSP, context, ...options }: OpenOptions = {}) {
  const scripts = [...(options.scripts ?? ["/fnbus.global.js"]), ...(script ? ["/test-script.js"] : [])];
  const server = await serve({
    "/": { headers: csp ? { "content-security-policy": csp } : {}, body: pageHtml({ ...options, scripts }) },
    "/test-script.js": script ?? "",
    ...routes,
  });
  onTestFinished(() => server.close());
  const opened = await newPage(context);
  await opened.page.goto(server.origin);
  // jQuery 3 and 4 run their ready callbacks, and so the first scan, on a timer.
  if (options.jquery) await opened.page.evaluate(() => window.jQuery && new Promise((ready) => jQuery(() => ready())));
  server.requests.length = 0;
  return { ...opened, server };
}
