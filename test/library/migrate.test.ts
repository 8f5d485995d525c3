import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { project } from "../support/project.js";

// The built one, since it finds its worker beside itself.
const LIBRARY = new URL("../../dist/index.js", import.meta.url).href;
const library = await import(LIBRARY);
const { migrate } = library;

const FILES = {
  "a.re": "`A;",
  "broken.re": "(",
  "gen/b.re": "`B;",
  "migrate.config.json": '{ "ignorePattern": "gen" }',
};

test("the package exports these values", () => {
  const names = ["defineEdition", "defineTransform", "insert", "migrate", "migrateSource", "replace"];
  expect(Object.keys(library).sort()).toEqual(names);
});

test("it resolves to what --format json prints", async () => {
  const { dir, call, read } = project(FILES);
  const printed = JSON.parse((await call(["--to", "3.8", "--check", "--format", "json"])).stdout);
  expect(printed.summary).toMatchObject({ changed: 1, errors: 1 });
  expect(await migrate({ cwd: dir, to: "3.8", check: true, from: undefined })).toStrictEqual(printed);
  expect(read("a.re")).toBe("`A;");
});

test("on the pool, it writes, prints nothing and leaves the exit status alone", () => {
  const { dir, read } = project(FILES);
  const program = `import { migrate } from "${LIBRARY}"; await migrate({ to: ["3.8"], jobs: 2 });`;
  const result = spawnSync(process.execPath, ["--input-type=module", "-e", program], { cwd: dir, encoding: "utf8" });
  expect(result).toMatchObject({ status: 0, stdout: "", stderr: "" });
  expect(read("a.re")).toContain("#A");
});

test("an empty list of paths names no file", async () => {
  expect((await migrate({ cwd: project(FILES).dir, to: "3.8", paths: [] })).files).toEqual([]);
});

test("transforms may be paths or functions, and run in order", async () => {
  const { dir, read } = project({ "a.re": "a;", "t.mjs": 'export default ({ source }) => source.replace("a", "b");' });
  await migrate({ cwd: dir, jobs: 2, transform: ["./t.mjs", async ({ source }) => source.replace("b", "c")] });
  expect(read("a.re")).toBe("c;");
});

test.each([
  [{ dryrun: true }, 'unknown key "dryrun"'],
  [{ to: 3.8 }, '"to" must be a string'],
  [{ to: "3.88" }, "no such edition"],
  [{ jobs: "2" }, '"jobs" must be a whole number'],
  [{ transform: [{}] }, '"transform": a transform needs "name"'],
  [{ paths: ["a.re", "nowhere"] }, "nowhere: no such file"],
  [{ cwd: "/no/such/folder" }, '"cwd" must be'],
])("%j rejects, and touches nothing", async (options, message) => {
  const { dir, read } = project(FILES);
  const rejection = { name: "UsageError", message: expect.stringContaining(message) };
  await expect(migrate({ cwd: dir, to: "3.8", ...options })).rejects.toMatchObject(rejection);
  expect(read("a.re")).toBe("`A;");
});
