import { spawn } from "node:child_process";
import { migrate } from "edition-migrate";
import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { allowing, defaultTimeLimit, withinTime } from "../../../src/runner/workers/time-limit.js";
import { project } from "../../support/project.js";

const SPIN = "for (;;);";
const AWAIT = "await new Promise(() => {});";
const NAMES = Array.from({ length: 12 }, (_, index) => `${index + 10}.re`);

/** One file of several, in the middle of a chunk, runs into the fault. */
const withFault = (fault: string) =>
  project({
    ...Object.fromEntries(NAMES.map((name) => [name, "old;"])),
    "11.re": "old(bad);",
    "t.mjs": `export default async ({ source }) => {
      if (source.includes("bad")) { ${fault} }
      return source.replace("old", "fresh");
    };`,
  });

test.each([
  [SPIN, "3", "this file timed out: it ran past the time limit of 3 s"],
  [AWAIT, "3", "this file timed out: it ran past the time limit of 3 s"],
  ["for (const kept = []; ; ) kept.push(new Array(1e4).fill(0));", "60", "the worker died on this file: .*memory"],
])("%s costs only its file, and not those that wait behind it", (fault, seconds, message) => {
  const { run, read } = withFault(fault);
  const env = { NODE_OPTIONS: "--max-old-space-size=128" };
  const { status, stderr } = run(["-t", "./t.mjs", "-j", "1", "--timeout", seconds], { env });
  expect([status, NAMES.filter((name) => read(name) !== "fresh;")]).toEqual([2, ["11.re"]]);
  expect(stderr).toMatch(new RegExp(`^11\\.re: ${message}`));
});

test.each([
  [SPIN, 1, 15],
  [AWAIT, 20, 20],
])("a module that loads with %s under a timeout of %i s is a usage error after %i s", async (code, timeout, limit) => {
  const hang = `(await import("node:fs")).writeFileSync(new URL("hangs", import.meta.url), ""); ${code}`;
  const { dir, list, read } = project({ "a.re": "`A;", "t.mjs": `${hang} export default () => {};` });
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => void vi.useRealTimers());
  const run = migrate({ cwd: dir, to: "3.8", transform: "./t.mjs", timeout });
  while (!list().includes("hangs")) await setTimeout(20);
  vi.advanceTimersByTime(limit * 1000);
  await expect(run).rejects.toThrow(`cannot load it: it ran past the time limit of ${limit} s`);
  expect(read("a.re")).toBe("`A;");
});

test("loading a module is not charged to the first file", () => {
  const slow = 'await new Promise((done) => setTimeout(done, 1500)); export default () => "fresh;";';
  const { run, read } = project({ "a.re": "old;", "t.mjs": slow });
  expect([run(["-t", "./t.mjs", "--timeout", "1"]).status, read("a.re")]).toEqual([0, "fresh;"]);
});

test("a function of the library's caller that never settles costs only its file", async () => {
  const { dir } = project({ "a.re": "bad;", "b.re": "old;" });
  const transform = ({ source }) => (source === "bad;" ? new Promise(() => {}) : "fresh;");
  const { files } = await migrate({ cwd: dir, transform, timeout: 1 });
  expect(files).toMatchObject([{ error: { message: expect.stringContaining("timed out") } }, { outcome: "changed" }]);
});

test.each(["on a file", "as it loads"])("Ctrl-C is heard while a module hangs %s", async (when) => {
  const hang = `(await import("node:fs")).writeSync(1, "hanging"); ${SPIN}`;
  const { command, dir, env, write, list } = withFault(hang);
  if (when === "as it loads") write("t.mjs", hang);
  const child = spawn(process.execPath, [command, "-t", "./t.mjs", "-q", "--timeout", "9999"], { cwd: dir, env });
  onTestFinished(() => void child.kill("SIGKILL"));
  child.stdout.once("data", () => child.kill("SIGINT"));
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
  expect(list()).toEqual([...NAMES, "t.mjs"]);
});

test("each stage has its own time, and time in which the process stands still is not charged", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  let stage = 0;
  const failed = vi.fn();
  withinTime({ seconds: [2, 5], stage: () => stage }, () => new Promise(() => {})).catch(failed);
  vi.setSystemTime(Date.now() + 60_000);
  await vi.advanceTimersByTimeAsync(1500);
  stage = 1;
  await vi.advanceTimersByTimeAsync(4500);
  expect(failed).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1000);
  expect(failed).toHaveBeenCalledWith(expect.objectContaining({ message: "it ran past the time limit of 5 s" }));
  expect(await withinTime(allowing(1), async () => "done")).toBe("done");
  expect(vi.getTimerCount()).toBe(0);
});

test("the default grows with the file", () => {
  expect([0, 1e6, 20e6].map(defaultTimeLimit)).toEqual([15, 15, 300]);
});
