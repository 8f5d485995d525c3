// Windows is played by stubs that answer as Node's manual says it does.
import fs from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { deferSignals } from "../../src/cli/signals.js";
import { migrate } from "../../src/index.js";
import { project } from "../support/project.js";

afterEach(() => void vi.restoreAllMocks());

const runOn = (platform: NodeJS.Platform) => vi.spyOn(process, "platform", "get").mockReturnValue(platform);

function blockRenames(times: number, code: string, meanwhile = () => {}) {
  const rename = vi.spyOn(fs, "renameSync");
  for (let count = 0; count < times; count++) {
    rename.mockImplementationOnce(() => {
      throw Object.assign(new Error(code), { code });
    });
  }
  vi.spyOn(Atomics, "wait").mockImplementation(() => (meanwhile(), "timed-out"));
}

test.each([
  ["win32", 3, "EPERM", "changed"],
  ["win32", 1, "EBUSY", "changed"],
  ["win32", 99, "EACCES", "error"],
  ["win32", 1, "ENOSPC", "error"],
  ["linux", 1, "EPERM", "error"],
])("on %s, after %i renames fail with %s, the outcome is %s", async (platform, times, code, outcome) => {
  const { dir, read, list } = project({ "a.ml": "let effect = 1" });
  runOn(platform);
  blockRenames(times, code);
  expect((await migrate({ cwd: dir, to: "5.3" })).files).toMatchObject([{ outcome }]);
  expect([list(), read("a.ml").includes("#")]).toEqual([["a.ml"], outcome === "changed"]);
});

test("a file that is saved while the rename waits is not overwritten", async () => {
  const { dir, read, write } = project({ "a.ml": "let effect = 1" });
  runOn("win32");
  blockRenames(1, "EBUSY", () => write("a.ml", "let saved = 1"));
  const { files } = await migrate({ cwd: dir, to: "5.3" });
  expect([files[0].error.message, read("a.ml")]).toEqual([expect.stringContaining("it changed"), "let saved = 1"]);
});

test("on Windows, only its own signals are heard, and none is sent", () => {
  runOn("win32");
  const once = vi.spyOn(process, "once");
  const [kill, exit] = ["kill", "exit"].map((name) => vi.spyOn(process, name).mockReturnValue(true));
  const resume = deferSignals(new AbortController());
  expect(once.mock.calls.map(([name]) => name)).toEqual(["SIGINT", "SIGHUP", "SIGBREAK"]);
  once.mock.calls[1][1]("SIGHUP");
  resume();
  expect([kill.mock.calls, exit.mock.calls]).toEqual([[], [[129]]]);
});
