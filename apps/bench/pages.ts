import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { build } from "esbuild";
import type { Browser, Page } from "playwright-core";
import type { Work } from "./page/work.js";

export const CONTENDERS = {
  floor: "hand-written floor",
  fnbus: "fnbus",
  "fnbus-jquery": "fnbus, jQuery bridged",
  catalyst: "Catalyst",
  unpoly: "Unpoly",
  "jquery-ui": "jQuery UI",
  alpine: "Alpine",
  stimulus: "Stimulus",
};
export type ContenderId = keyof typeof CONTENDERS;

/** A fresh page with one contender loaded. */
export interface BenchPage {
  readonly page: Page;
  run<Task extends keyof Work>(task: Task, count?: number): Promise<number>;
  /** Bytes of JavaScript heap in use after a forced collection. */
  heap(): Promise<number>;
}

export interface Pages {
  use<Result>(id: ContenderId, action: (page: BenchPage) => Promise<Result>): Promise<Result>;
  close(): void;
}

/** Serves a page for each contender on loopback. */
export async function servePages(browser: Browser): Promise<Pages> {
  const files = new Map<string, string>();
  for (const id of Object.keys(CONTENDERS)) {
    files.set(`/${id}`, `<!doctype html><html up-boot="manual"><script src="/${id}.js"></script><body>`);
    files.set(`/${id}.js`, await bundle(id));
  }
  const server = createServer(({ url = "" }, response) => {
    // An isolated page has a clock that ticks in 5 µs steps, not 100.
    response.writeHead(files.has(url) ? 200 : 404, {
      "content-type": url.endsWith(".js") ? "text/javascript; charset=utf-8" : "text/html; charset=utf-8",
      "cross-origin-opener-policy": "same-origin",
      "cross-origin-embedder-policy": "require-corp",
    });
    response.end(files.get(url));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  return {
    async use(id, action) {
      const page = await browser.newPage();
      try {
        await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${id}`);
        return await action({
          page,
          run: (task, count) => page.evaluate(`work.${task}(${count})`),
          heap: () => heapOf(page),
        });
      } finally {
        await page.close();
      }
    },
    close: () => server.close(),
  };
}

async function bundle(id: string): Promise<string> {
  const contents = `
    import { contender } from "./contenders/${id}.js";
    import { workFor } from "./page/work.js";
    window.work = workFor(contender);`;
  // Names are kept, because Catalyst takes its tag from the class's name.
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    target: "es2022",
    minifySyntax: true,
    write: false,
  });
  return outputFiles[0]?.text ?? "";
}

async function heapOf(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  for (let pass = 0; pass < 2; pass++) await session.send("HeapProfiler.collectGarbage");
  const { usedSize } = await session.send("Runtime.getHeapUsage");
  await session.detach();
  return usedSize;
}
