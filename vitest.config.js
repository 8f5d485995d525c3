import { defineConfig } from "vitest/config";

const MINUTE = 60_000;

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: ["test/conformance/**"],
          globalSetup: "test/support/toy/build.ts",
          // The files of a worker share its modules: loading src/ anew takes longer than most files' tests.
          isolate: false,
          restoreMocks: true,
          unstubEnvs: true,
          // Node loads the bundles as they are.
          server: { deps: { external: [/\/dist\//] } },
          testTimeout: 2 * MINUTE,
        },
      },
      {
        test: {
          name: "conformance",
          include: ["test/conformance/**/*.test.ts"],
          // The suites share one cache of downloaded packages and built compilers.
          fileParallelism: false,
          testTimeout: 15 * MINUTE,
          hookTimeout: 30 * MINUTE,
        },
      },
    ],
  },
});
