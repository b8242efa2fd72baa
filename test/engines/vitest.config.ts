import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL("../..", import.meta.url));

// Every engine runs the same tests. Choose one with --project.
export default defineConfig({
  test: {
    root,
    projects: ["firefox", "webkit"].map((engine) => ({
      test: {
        name: engine,
        root,
        provide: { engine },
        include: ["test/engines/*.engine.test.ts"],
        // These browsers are heavy, and two of them would fight over the focus.
        fileParallelism: false,
        testTimeout: 90_000,
        hookTimeout: 120_000,
        expect: { poll: { timeout: 15_000, interval: 50 } },
      },
    })),
  },
});
