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
        },
      },
      {
        test: {
          name: "editor",
          include: ["test/editor/ui/*.test.ts"],
          ...slow,
          expect: { poll: { timeout: 20_000, interval: 200 } },
        },
      },
      { test: { name: "packages", include: ["test/packages/*.test.ts"], ...slow } },
    ],
  },
});
