import { expect, test } from "vitest";
import { manyFiles, pathsIn, toyProject } from "../../support/toy/project.js";

test.each([
  [[], "in process"],
  [["-j", "1"], "in process"],
  [["-j", "2", "--run-in-band"], "in process"],
  [["-j", "2"], "on a worker"],
])("with %j a small run works %s", (args, where) => {
  expect(toyProject({ "a.toy": "which-thread" }).run(["--to", "2", ...args]).stderr).toContain(where);
});

test("the output is in path order, and the same for any number of workers", () => {
  const files = { ...manyFiles(200, "old dubious\n"), "0000.toy": "old\n".repeat(20_000), "0100.toy": "?" };
  const { run } = toyProject(files);
  const [alone, pooled] = ["1", "3"].map((jobs) => run(["--to", "2", "-d", "-j", jobs]));
  expect([pooled?.stdout, pooled?.stderr.replace("-j 3", "-j 1")]).toEqual([alone?.stdout, alone?.stderr]);
  expect(pathsIn(pooled?.stdout ?? "")).toEqual(Object.keys(files).filter((name) => name !== "0100.toy"));
});

test("a worker that dies costs only its own file", () => {
  const { run, read, list } = toyProject({ ...manyFiles(40, "old"), "0007.toy": "old kill-worker" });
  const { status, stderr } = run(["--to", "2", "-j", "2"]);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^0007\.toy: the worker died/);
  expect(list().filter((name) => read(name) !== "new")).toEqual(["0007.toy"]);
});

test("workers that cannot start fail every file", async () => {
  const result = await toyProject(manyFiles(20, "old"), "missing.mjs").call(["--to", "2", "-j", "2"]);
  expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("20 errors") });
});
