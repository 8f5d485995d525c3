import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { migrate } from "../../../src/index.js";
import { UndoLog } from "../../../src/runner/projects/undo-log.js";
import { project } from "../../support/project.js";

const GEO = `library: geo
language: ocaml
versions:
  - version: "2.0"
    rules:
      - { match: Geo.point $A $B, rewrite: Geo.point $B $A }
      - { match: Geo.flatten, warn: Project it. }
  - version: "3.0"
    rules:
      - { match: Geo.point, rewrite: Geo.make }
`;
const opam = (bound: string) => `depends: [ "geo" ${bound} ]\n`;
const OLD = opam('{>= "1.2"}');
const [POINT, SWAPPED] = ["let p = Geo.point a b", "let p = Geo.point b a"];

function geoProject(files: Record<string, string>) {
  const folder = project({ "geo.yml": GEO, "a.ml": POINT, ...files });
  const upgrade = (options = {}) => migrate({ cwd: folder.dir, rules: "geo.yml", to: "geo@2.0", ...options });
  const errors = async (options = {}) =>
    (await upgrade(options)).files.flatMap(({ path, error }) => (error ? `${path}: ${error.message}` : []));
  return { ...folder, upgrade, errors };
}

test.each([
  ['{>= "1.2"}', { to: "geo@3" }, "let p = Geo.make b a", '{>= "3.0"}'],
  ['{>= "1.2"}', { to: undefined }, "let p = Geo.make b a", '{>= "3.0"}'],
  ['{>= "2.1"}', { to: "geo@latest", from: "geo@1" }, "let p = Geo.make a b", '{>= "3.0"}'],
  ['{>= "2.1"}', {}, POINT, '{>= "2.1"}'],
  ["{with-test}", {}, SWAPPED, '{>= "2.0" & with-test}'],
  ["{with-test}", { from: "geo@2.0" }, POINT, '{>= "2.0" & with-test}'],
  ['{>= "1.2"}', { to: "ocaml@4.14" }, POINT, '{>= "1.2"}'],
  ['{>= "3.0"}', { to: undefined, transform: "geo@3.0" }, "let p = Geo.make a b", '{>= "3.0"}'],
])("from %s with %j", async (bound, options, code, raised) => {
  const { upgrade, read } = geoProject({ "p.opam": opam(bound) });
  for (let round = 0; round < 2; round++) {
    await upgrade(options);
    expect([read("a.ml"), read("p.opam")]).toEqual([code, opam(raised)]);
  }
});

test.each([
  [{ to: "geo@2.5" }, "--to geo@2.5: no such version of geo"],
  [{ to: ["geo@2", "geo@3"] }, "--to names two versions of geo"],
  [{ from: "geo@old" }, "this is no version number"],
  [{ transform: "geo@2.0" }, "cannot run alone"],
  [{ rules: ["geo.yml", "copy.yml"] }, "another rule file is about geo too"],
])("%j is a usage error", async (options, message) => {
  await expect(geoProject({ "copy.yml": GEO }).upgrade(options)).rejects.toThrow(message);
});

test("one manifest takes a language's bound and a library's", async () => {
  const { upgrade, read } = geoProject({ "p.opam": 'depends: [ "ocaml" {< "5.0"} "geo" {< "2"} ]' });
  await upgrade({ to: ["5.3", "geo@2.0"] });
  expect(read("p.opam")).toBe('depends: [ "ocaml" "geo" {>= "2.0"} ]');
});

test("warnings do not hold the marker back, and a Reason file is not passed over in silence", async () => {
  const files = { "p.opam": OLD, "b.ml": "let f = Geo.flatten", "c.re": "let p = Geo.point(a, b);" };
  const { upgrade, read } = geoProject(files);
  const warnings = (await upgrade()).files.flatMap((file) => file.warnings.map(({ advice }) => advice));
  expect(warnings).toEqual(["Project it.", expect.stringContaining("not written for this language")]);
  expect(read("p.opam")).toBe(opam('{>= "2.0"}'));
});

test("--status and --list know the versions", async () => {
  const { call } = geoProject({ "p.opam": OLD });
  expect((await call(["--rules", "geo.yml", "--status"])).stdout).toMatch(
    /; geo@1.2 by manifest p.opam\n[^]*geo@1.2: 1 file/,
  );
  expect((await call(["--rules", "geo.yml", "--list"])).stdout).toMatch(
    /geo@2.0 +2 rules \(must never run twice\)[^]*fmt@0.9/,
  );
});

test("a step that may be repeated is written file by file, and only its marker waits", async () => {
  const { upgrade, read } = geoProject({ "p.opam": opam('{>= "2.0"}'), "b.ml": "Geo.point (" });
  const { files } = await upgrade({ to: "geo@3.0" });
  expect(read("a.ml")).toBe("let p = Geo.make a b");
  expect(files.at(-1).heldBack).toEqual({ reason: "b.ml failed", instruction: "require geo >= 3.0" });
});

describe("a step that must never run twice", () => {
  test.each([
    ["a file fails", { "b.ml": "Geo.point (" }, {}, "b.ml failed"],
    ["a file opts out", { "b.ml": "(* migrate: ignore-file *)" }, {}, "b.ml was skipped"],
    ["the manifest is not in the run", {}, { paths: "a.ml", from: "geo@1" }, "p.opam cannot be edited"],
    ["a file is left out", { "b.re": "" }, { ignorePattern: "b.re" }, "b.re was left out"],
    ["the manifests disagree", { "q.opam": opam('{>= "2.0"}') }, {}, "q.opam requires 2.0"],
  ])("writes nothing if %s", async (_, files, options, cause) => {
    const { errors, read } = geoProject({ "p.opam": OLD, ...files });
    expect(await errors(options)).toContainEqual(expect.stringMatching(`^a.ml: .*${cause}`));
    expect([read("a.ml"), read("p.opam")]).toEqual([POINT, OLD]);
  });

  test("is taken back if a write fails", async () => {
    const { errors, read, at, list } = geoProject({ "p.opam": OLD });
    fs.chmodSync(at("p.opam"), 0o444);
    expect(await errors()).toEqual([
      "a.ml: left as it was, because p.opam could not be written",
      "p.opam: cannot write the file: it is read-only",
    ]);
    expect([read("a.ml"), list()]).toEqual([POINT, ["a.ml", "geo.yml", "p.opam"]]);
  });

  test("is not held back by another project", async () => {
    const { errors, read } = geoProject({ "p.opam": OLD, "other/q.opam": OLD, "other/b.ml": "Geo.point (" });
    expect(await errors()).toEqual([expect.stringMatching("^other/b.ml")]);
    expect([read("a.ml"), read("other/q.opam")]).toEqual([SWAPPED, OLD]);
  });

  test("needs --from where no manifest can record it", async () => {
    const { errors, upgrade, read } = geoProject({});
    expect(await errors()).toEqual([expect.stringContaining("no manifest can record")]);
    expect((await upgrade({ from: "geo@1.0" })).notices).toEqual([expect.stringContaining("must not be repeated")]);
    expect(read("a.ml")).toBe(SWAPPED);
  });

  test("needs --from for a buffer", async () => {
    const { call } = geoProject({ "p.opam": OLD });
    const args = ["--rules", "geo.yml", "--to", "geo@2.0", "--stdin-filename", "a.ml"];
    expect(await call(args, { input: POINT })).toMatchObject({ status: 2, stdout: POINT });
    expect(await call([...args, "--from", "geo@1"], { input: POINT })).toMatchObject({ status: 0, stdout: SWAPPED });
  });

  describe("after a run that was killed between two writes", () => {
    function halfDone() {
      const folder = geoProject({ "p.opam": OLD, "a.ml": SWAPPED, "b.ml": POINT });
      const [before, after] = [POINT, SWAPPED].map((text) => Buffer.from(text));
      UndoLog.begin(
        ["a.ml", "b.ml"].map((name) => ({ file: folder.at(name), before, after })),
        folder.dir,
      );
      return folder;
    }

    test("still happens once", async () => {
      const { upgrade, read, list } = halfDone();
      await expect(upgrade({ dryRun: true })).rejects.toThrow("stopped halfway");
      await upgrade();
      expect([read("a.ml"), read("b.ml"), list().length]).toEqual([SWAPPED, SWAPPED, 4]);
    });

    test("leaves a file that was edited since", async () => {
      const { upgrade, read, write } = halfDone();
      write("b.ml", "let edited = 1");
      await expect(upgrade()).rejects.toThrow("b.ml has changed since");
      expect([read("a.ml"), read("b.ml")]).toEqual([SWAPPED, "let edited = 1"]);
    });
  });
});

test("Julia's compat is the marker, also for the tests of its package", async () => {
  const { upgrade, read } = geoProject({
    "geo.yml": GEO.replace("geo", "Geo")
      .replace("ocaml", "julia")
      .replace(/Geo.point (\$.) (\$.)/g, "'Geo.point($1, $2)'"),
    "Project.toml": 'name = "P"\n[compat]\nGeo = "1.4"\n',
    "test/Project.toml": '[deps]\nGeo = "uuid"\n',
    "test/runtests.jl": "Geo.point(a, b)",
  });
  for (let round = 0; round < 2; round++) {
    await upgrade({ to: "Geo@2.0" });
    expect(read("test/runtests.jl")).toBe("Geo.point(b, a)");
    expect(read("Project.toml")).toBe('name = "P"\n[compat]\nGeo = "2.0"\n');
  }
});
