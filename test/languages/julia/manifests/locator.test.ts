import { expect, it } from "vitest";
import { project } from "../../../support/project.js";

const UPGRADE = ["--to", "julia@1.14"];
const OLD = "typegroup = -%(a, b)\n";
const NEW = 'var"typegroup" = - %(a, b)\n';
/** Valid in both editions, and changed only if it is taken for 1.13. */
const EITHER = "x = -%(a, b)\n";
const PARTED = "x = - %(a, b)\n";
const MARKER = '[syntax]\njulia_version = "1.14"\n';
const set = (version) => `Base.Experimental.@set_syntax_version v"${version}"\n`;

/** Runs the upgrade twice. Only the files in `changes` may change, and only the first time. */
async function expectUpgrade(files, changes, status = 0) {
  const { call, read } = project(files);
  const first = await call(UPGRADE);
  expect(first.status, first.stderr).toBe(status);
  expect(Object.fromEntries(Object.keys(files).map((name) => [name, read(name)]))).toEqual({ ...files, ...changes });
  expect((await call(UPGRADE)).stdout).toBe("");
  return first.stderr;
}

it("lets ext follow its package, and a nested project follow only itself", async () => {
  await expectUpgrade(
    { "Project.toml": MARKER, "ext/E/E.jl": EITHER, "docs/Project.toml": "", "docs/make.jl": EITHER },
    { "docs/Project.toml": MARKER, "docs/make.jl": PARTED },
  );
});

it("names each project file that it moves, and how to keep one out", async () => {
  const files = { "Project.toml": "", "a.jl": "", "test/fixture/Project.toml": "", "test/fixture/a.jl": "" };
  const { call, read } = project(files);
  const listed = /move:\n {2}Project.toml\n {2}test\/fixture\/Project.toml\n.*--ignore-pattern/;
  expect((await call([...UPGRADE, "--dry-run"])).stderr).toMatch(listed);
  expect((await call([...UPGRADE, "--ignore-pattern", "test/fixture"])).stderr).toMatch(
    /moved:\n {2}Project.toml\n {2}To keep/,
  );
  expect([read("Project.toml"), read("test/fixture/Project.toml")]).toEqual([MARKER, ""]);
});

it("prefers JuliaProject.toml, and keeps its byte-order mark", async () => {
  await expectUpgrade(
    { "JuliaProject.toml": "\ufeff[deps]\n", "Project.toml": "broken", "a.jl": OLD },
    { "JuliaProject.toml": `\ufeff[deps]\n\n${MARKER}`, "a.jl": NEW },
  );
});

it("takes the edition from the lowest version of compat.julia", async () => {
  await expectUpgrade({ "Project.toml": '[compat]\njulia = "1.14, 2"\n', "a.jl": EITHER }, {});
});

it("finishes a run that stopped before the marker", async () => {
  await expectUpgrade({ "Project.toml": "", "a.jl": NEW, "b.jl": OLD }, { "Project.toml": MARKER, "b.jl": NEW });
});

it("holds the marker back while a file fails", async () => {
  await expectUpgrade({ "Project.toml": "", "a.jl": OLD, "b.jl": '"open' }, { "a.jl": NEW }, 2);
});

it("reads a path dependency's edition from the manifest, and never edits that", async () => {
  const manifest = `manifest_format = "2.0"
[[deps.Own]]
path = "."
[[deps.Old]]
path = "dev/Old"
[[deps.New]]
path = "dev/New"
    [deps.New.syntax]
    julia_version = "1.14.0"
`;
  const sources = { "src/Own.jl": EITHER, "dev/Old/src/Old.jl": EITHER, "dev/New/src/New.jl": EITHER };
  const stderr = await expectUpgrade(
    { "Project.toml": MARKER, "Manifest.toml": manifest, ...sources },
    { "dev/Old/src/Old.jl": PARTED },
  );
  expect(stderr).toMatch(/keeps the syntax version that Manifest.toml records/);
});

it("follows a directive into the files that are included after it", async () => {
  const main = (version) =>
    `module P\ninclude("before.jl")\n${set(version)}include(joinpath(@__DIR__, "sub", "after.jl"))\nend\n`;
  const after = 'include("../deep.jl")\ninclude("after.jl")\n';
  await expectUpgrade(
    {
      "Project.toml": MARKER,
      "src/P.jl": main("1.13"),
      "src/before.jl": EITHER,
      "src/sub/after.jl": after + OLD,
      "src/deep.jl": EITHER,
    },
    { "src/P.jl": main("1.14"), "src/sub/after.jl": after + NEW, "src/deep.jl": PARTED },
  );
});

it("leaves a file that is included as 1.14, unless it cannot be 1.14", async () => {
  await expectUpgrade(
    {
      "main.jl": `${set("1.14")}include("lib/new.jl")\ninclude("lib/old.jl")\n`,
      "lib/new.jl": EITHER,
      "lib/old.jl": OLD,
    },
    { "lib/old.jl": NEW },
  );
});

it("warns if compat allows a Julia that cannot read what was written", async () => {
  const stderrFor = async (compat, code) =>
    (await project({ "Project.toml": `[compat]\njulia = "${compat}"\n`, "a.jl": code }).call(UPGRADE)).stderr;
  expect(await stderrFor("1", OLD)).toMatch(
    /Project.toml:2:9: .*allows Julia 1.0.0, which cannot read the var"…" names/,
  );
  expect(await stderrFor("1.3", OLD)).not.toMatch(/allows Julia/);
  expect(await stderrFor("1", EITHER)).not.toMatch(/allows Julia/);
});

it.each([
  ['name = "P\n', /Project.toml:1:\d+: not valid TOML/],
  ["a = 1\na = 2\n", /Project.toml:2:1: not valid TOML/],
  [
    '[compat]\njulia = "1.6, >1"\n',
    /Project.toml:2:9: compat.julia = "1.6, >1" is not valid: ">1" is no version specifier/,
  ],
  ["[compat]\njulia = 1.6\n", /Project.toml:2:9: compat.julia must be a string/],
  [
    'syntax.julia_version = "new"\n',
    /Project.toml:1:24: syntax.julia_version = "new" is not valid: it is no version number/,
  ],
  ['syntax = "1.14"\n', /Project.toml:1:10: syntax must be a table/],
  ["[[syntax]]\n", /Project.toml:1:1: syntax must be a table/],
  ["[syntax.julia_version]\n", /Project.toml:1:1: syntax.julia_version must be a string/],
])("changes nothing under the project file %j", async (text, message) => {
  const stderr = await expectUpgrade(
    { "p/Project.toml": text, "p/src/a.jl": OLD, "q/a.jl": OLD },
    { "q/a.jl": NEW },
    2,
  );
  expect(stderr).toMatch(message);
});
