import fs from "node:fs";
import { defineConfig } from "vitest/config";

const MINUTE = 60_000;

/** The unit tests that the conformance suite runs again, at full scale. */
const SCALED = fs
  .readdirSync(new URL("test", import.meta.url), { recursive: true })
  .map((name) => `test/${name.replaceAll("\\", "/")}`)
  .filter((file) => file.endsWith(".test.ts"))
  .filter((file) => fs.readFileSync(new URL(file, import.meta.url), "utf8").includes("support/scaled.js"));

const UNIT = {
  globalSetup: "test/support/toy/build.ts",
  // The files of a worker share its modules: loading src/ anew takes longer than most files' tests.
  isolate: false,
  restoreMocks: true,
  unstubEnvs: true,
  // Node loads the bundles as they are.
  server: { deps: { external: [/\/dist\//] } },
  testTimeout: 2 * MINUTE,
};

export default defineConfig({
  test: {
    // By default one core is left to the main process, which has little to do.
    maxWorkers: "100%",
    projects: [
      {
        test: {
          ...UNIT,
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: ["test/conformance/**"],
        },
      },
      {
        test: {
          ...UNIT,
          name: "full-scale",
          include: SCALED,
          provide: { isFullScale: true },
          // Projects that differ in their workers must run one after the other.
          sequence: { groupOrder: 1 },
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
