import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { LongFirst } from "./test/support/sequencer.js";

const packages = fileURLToPath(new URL("packages", import.meta.url));
const named = (suffix: string) => [`{packages,apps,test}/**/*${suffix}`];

const resolve = {
  alias: [
    { find: /^fnbus$/, replacement: `${packages}/core/src/index.ts` },
    { find: /^fnbus\/(behaviours.*)$/, replacement: `${packages}/$1/index.ts` },
    { find: /^fnbus\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
  ],
};

// A test's name says where it runs. Browser and Node tests are mostly waiting, so they get more time.
const projects = [
  {
    name: "logic",
    environment: "happy-dom",
    // Each file gets a fresh context, and a worker loads happy-dom only once.
    pool: "vmForks",
    include: named(".test.ts"),
    exclude: ["**/*.{browser,node,firefox,engine,site}.test.ts", "**/node_modules/**"],
    testTimeout: 20_000,
  },
  {
    name: "browser",
    include: named(".browser.test.ts"),
    // The code under test runs in the page, so a worker keeps its modules, bundles and browser for the next file.
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 10_000, interval: 25 } },
  },
  { name: "node", include: named(".node.test.ts"), testTimeout: 60_000, hookTimeout: 60_000 },
];

export default defineConfig({
  test: {
    // The projects do not extend this, or they would take it in spite of --maxWorkers.
    // One more than the cores, to work while another waits for a frame or a timer.
    maxWorkers: Math.min(availableParallelism() + 1, 6),
    sequence: { sequencer: LongFirst },
    projects: projects.map((test) => ({ resolve, test })),
  },
});
