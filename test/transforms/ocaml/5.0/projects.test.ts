import { expect, test } from "vitest";
import { migrate } from "../../../../src/index.js";
import { project } from "../../../support/project.js";

/** The new text of a.ml, and the messages of the run. */
async function migrated(files, to = "5.3") {
  const { dir, read } = project(files);
  const report = await migrate({ cwd: dir, paths: ["."], to: [to], jobs: 1 });
  const warnings = report.files.flatMap((file) => file.warnings);
  return { text: read("a.ml"), told: warnings.map(({ blocker, message }) => `${blocker ? "!" : "?"} ${message}`) };
}

const dune = (flags = "") => ({ "dune-project": "(lang dune 2.0)", dune: `(executable (name a) ${flags})` });
const KPRINTF = "let _ = Printf.kprintf";

test.each([
  ["an include in another file", { "b.ml": "include Array" }, "let _ = B.create", "let _ = B.make"],
  ["an interface", { "a.mli": "val create : t" }, "include Array\n", "include Array\nlet create = Array.make\n"],
  [
    "an interface's external",
    { "a.mli": 'external set : bytes -> t\n  = "%string_safe_set"' },
    "include String\n",
    'include String\nexternal set : bytes -> t = "%string_safe_set"\n',
  ],
  ["dune's own flags", dune(), KPRINTF, "let _ = Printf.ksprintf"],
  ["dune's flags among others", dune("(flags :standard -w -30-32)"), KPRINTF, "let _ = Printf.ksprintf"],
])("rewrites by %s", async (_, files, before, text) => {
  expect(await migrated({ ...files, "a.ml": before })).toEqual({ text, told: [] });
});

test.each([
  ["a Makefile opens", { Makefile: "FLAGS = -open Own\n", "own.ml": "let ( & ) f x = f x" }, "let _ = f & x"],
  ["only deprecated, without dune", {}, KPRINTF],
  ["the flags silence", dune("(flags :standard -w -3)"), KPRINTF],
  ["other flags than dune's compile", dune("(flags -g)"), KPRINTF],
  ["a floating attribute silences", dune(), `[@@@warning "-3"]\n${KPRINTF}`],
  ["its own attribute silences", dune(), 'let _ = (Printexc.catch [@alert "-deprecated"])'],
])("leaves what %s", async (_, files, text) => {
  expect(await migrated({ ...files, "a.ml": text })).toEqual({ text, told: [] });
});

test("a deprecated name without a replacement blocks a build by dune, past an attribute on something else", async () => {
  const { told } = await migrated({ ...dune(), "a.ml": 'let _ = f [@@warning "-3"]\nlet _ = Printexc.catch' });
  expect(told).toEqual([expect.stringMatching(/^! OCaml 5 deprecates Printexc\.catch/)]);
});

test.each([
  ["5.3", "let caf\xe9 = caf\xe9", ["! OCaml 5.3 cannot read the name café, which is written in Latin-1"]],
  ["5.2+effect", "let caf\xe9 = 1", []],
  ["5.3", "let caf\xc3\xa9 = 1", []],
  ["5.3", "#if OCAML_VERSION < (4,3,0)\nlet caf\xe9 = 1\n#endif", []],
  ["5.3", "(* \xe9 *) let s = \"\xe9\", '\xe9'", []],
])("for %s, the bytes %j block as they should", async (to, text, told) => {
  expect(await migrated({ "a.ml": Buffer.from(text, "latin1") }, to)).toMatchObject({ told });
});
