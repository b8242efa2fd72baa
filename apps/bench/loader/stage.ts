import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import type { Browser, Page } from "playwright-core";
import { AUTO_SCRIPT_TAG, builtFiles } from "../built.js";
import { bundle } from "../kit/bundle.js";
import { PEERS, type PeerId } from "./markup.js";

const SCRIPTS = [...(Object.keys(PEERS) as PeerId[]), "bundled-forms"] as const;
/** Its file may still be waiting for a large page's layout when the network is idle. */
const IS_LOADER_BOUND = `!!window.fnbus?.instance(document.querySelector(".fn-ajaxLoader"), "ajaxLoader")`;

export interface Scene {
  /** `fnbus` is the built `fnbus.auto.js`. Each other is a script in `contenders`. */
  peer: (typeof SCRIPTS)[number];
  body: string;
  /** The page's body once `/answer` has been asked for, if that changes it. */
  laterBody?: string;
  /** What `/answer` gives, and after how many milliseconds. */
  answer: { html: string; delay: number; status?: number };
}

export interface Stage {
  /** Runs the action on a fresh page. `asked` has the query and body of each request for the answer. */
  play<Result>(scene: Scene, action: (page: Page, asked: string[]) => Promise<Result>): Promise<Result>;
  close(): void;
}

/** A server on loopback for one scene at a time. */
export async function openStage(browser: Browser): Promise<Stage> {
  const scripts = builtFiles();
  for (const id of SCRIPTS) if (id !== "fnbus") scripts.set(`/${id}.js`, await bundle(`../loader/contenders/${id}.ts`));
  let current: Scene;
  let asked: string[];

  // A form with 5,000 fields makes a long URL.
  const server = createServer({ maxHeaderSize: 1_000_000 }, async (request, response) => {
    const { pathname, search } = new URL(request.url ?? "", "http://127.0.0.1");
    const { peer, laterBody, answer } = current;
    const body = (asked.length > 0 && laterBody) || current.body;
    const script = scripts.get(pathname);
    response.setHeader("content-type", `text/${script ? "javascript" : "html"}; charset=utf-8`);
    // An isolated page has a clock that ticks in 5 µs steps, not 100.
    response.setHeader("cross-origin-opener-policy", "same-origin");
    response.setHeader("cross-origin-embedder-policy", "require-corp");
    const tag = peer === "fnbus" ? AUTO_SCRIPT_TAG : `<script src="/${peer}.js"></script>`;
    if (pathname === "/") return response.end(`<!doctype html>${tag}<body>${body}`);
    if (pathname !== "/answer") return response.end(script);
    asked.push(search.slice(1) + (await text(request)));
    await sleep(answer.delay);
    response.setHeader("cache-control", "no-cache");
    response.statusCode = answer.status ?? 200;
    return response.end(answer.html);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;

  return {
    async play(scene, action) {
      [current, asked] = [scene, []];
      const page = await browser.newPage();
      try {
        const errors: Error[] = [];
        page.on("pageerror", (error) => errors.push(error));
        await page.goto(url, { timeout: 120_000, waitUntil: "networkidle" });
        if (scene.peer === "fnbus") await page.waitForFunction(IS_LOADER_BOUND);
        // The page is painted, and garbage from before is not this work's.
        await page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(gc()))))");
        await sleep(100);
        const result = await action(page, asked);
        if (errors[0]) throw errors[0];
        return result;
      } catch (error) {
        console.error(`${scene.peer} failed at ${page.url()}, after ${asked.length} requests.`);
        throw error;
      } finally {
        await page.close();
      }
    },
    close: () => server.close(),
  };
}

/** Throws unless `#list` has just this many rows, all of them new. */
export async function checkRows(page: Page, count: number): Promise<void> {
  const versions = await page.evaluate(() =>
    [...document.querySelectorAll("#list td:last-child")].map((cell) => cell.textContent),
  );
  if (versions.length !== count || versions.some((version) => version !== "new") || !page.url().endsWith("/")) {
    throw new Error(`The contender did not place the ${count} rows.`);
  }
}
