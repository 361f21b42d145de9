import { defineConfig } from "vitest/config";

const slow = { testTimeout: 180_000, hookTimeout: 600_000, fileParallelism: false };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: "core",
          include: ["test/**/*.test.ts"],
          exclude: ["test/{editor,packages}/**"],
          testTimeout: 60_000,
          // Loading the source afresh for each file would take as long as the tests.
          isolate: false,
          maxWorkers: "100%",
        },
      },
      {
        test: {
          name: "editor",
          include: ["test/editor/ui/*.test.ts"],
          ...slow,
          isolate: false,
          expect: { poll: { timeout: 20_000, interval: 100 } },
        },
      },
      { test: { name: "packages", include: ["test/packages/*.test.ts"], ...slow } },
    ],
  },
});
