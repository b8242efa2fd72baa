import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));
const named = (suffix: string) => [`{packages,apps,test}/**/*${suffix}`];

// A test's name says where it runs. Browser and Node tests are mostly waiting, so they get more time.
export default defineConfig({
  resolve: {
    alias: [
      { find: /^fnbus$/, replacement: `${packages}/core/src/index.ts` },
      { find: /^fnbus\/(behaviours.*)$/, replacement: `${packages}/$1/index.ts` },
      { find: /^fnbus\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    maxWorkers: 2,
    projects: [
      {
        extends: true,
        test: {
          name: "logic",
          environment: "happy-dom",
          include: named(".test.ts"),
          exclude: ["**/*.{browser,node,firefox}.test.ts"],
          testTimeout: 20_000,
        },
      },
      {
        extends: true,
        test: {
          name: "browser",
          include: named(".browser.test.ts"),
          testTimeout: 60_000,
          hookTimeout: 60_000,
          expect: { poll: { timeout: 10_000, interval: 25 } },
        },
      },
      {
        extends: true,
        test: { name: "node", include: named(".node.test.ts"), testTimeout: 60_000, hookTimeout: 60_000 },
      },
    ],
  },
});
