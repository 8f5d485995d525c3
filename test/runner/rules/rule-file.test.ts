import { Ajv } from "ajv";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import schema from "../../../rules.schema.json" with { type: "json" };
import { migrate, migrateSource } from "../../../src/index.js";
import { parseRuleFile } from "../../../src/runner/rules/rule-file.js";
import { packOf } from "../../../src/runner/rules/rule-sets.js";
import { registry } from "../../../transforms/index.js";
import { project } from "../../support/project.js";

const read = (text: string) => parseRuleFile(registry, "r.yml", text);
const isValid = (text: string) => new Ajv({ strict: false }).validate(schema, parse(text));
const RENAME = "language: ocaml\nrules:\n  - { match: Old.f, rewrite: New.f }\n";
const pack = (versions: string) => `library: geo\nlanguage: ocaml\nversions:\n${versions}`;

test.each([
  ["", "1:1: expected a rule file"],
  ["rules: x", '1:8: "rules" must be a list'],
  ["rule: []", '1:1: unknown key "rule"'],
  ["language: rust\nrules: []", '1:11: "language" cannot be "rust"'],
  ["rules:\n  - match: Old.f", '2:5: a rule needs "rewrite" or "warn"'],
  ["rules:\n  - rewrite: f", '2:5: a rule needs "match"'],
  ["rules:\n  - match: [a]\n    warn: x", '2:12: "match" must be a text'],
  ["rules:\n  - match: Old.f\n    rewrite:", '3:13: "rewrite" is empty'],
  ["rules:\n  - { match: Old.f, warn: x, kind: val }", '2:36: "kind" cannot be "val"'],
  ["rules:\n  - { match: Old.f, warn: x, examples: [{ after: a }] }", '2:41: an example needs "before"'],
  ["rules: [{ match: f(a, b), warn: x }]", '1:23: "b)" is cut off'],
  ["library: geo\nrules: []", "2:8: a rule file has either"],
  ["library: geo\nversions: [{ version: 1, rules: [] }]", "1:1: a rule file has either"],
  [pack("  []"), '4:3: "versions" is empty'],
  [pack("  - { version: next, rules: [] }"), '4:16: "next" is no version number'],
])("the reader and the schema both refuse %j", (text, message) => {
  expect(() => read(text)).toThrow(`r.yml:${message}`);
  expect(isValid(text)).toBe(false);
});

test.each([
  ["rules: [", "1:9: this is not valid YAML"],
  ["rules: []\nrules: []", "2:1: this is not valid YAML"],
  ["rules: []\n---\nrules: []", "2:1: this is not valid YAML: a second document"],
  ["rules:\n  - match: Old.f $A\n    rewrite: New.f $B", "3:20: as OCaml: the match has no hole $B"],
  ["language: ocaml\nrules:\n  - match: Old.f $A\n    rewrite: 'f ''a'' $B'", "4:23: the match has no hole $B"],
  [
    "language: ocaml\nrules:\n  - match: Old.f $A\n    rewrite: >-\n      f\n        $B",
    "6:9: the match has no hole $B",
  ],
  ["rules:\n  - &a { match: Old.f, warn: x }\n  - *a", "3:5: expected a rule"],
  [pack("  - { version: 2, rules: [] }\n  - { version: 2.0, rules: [] }"), "5:16: 2.0 does not come after 2"],
  [pack("  - { version: 1, rules: [] }").replace("geo", "ocaml"), "1:10: ocaml is a language"],
])("%j has a fault at its place", (text, message) => {
  expect(() => read(text)).toThrow(`r.yml:${message}`);
});

test("a version needs no quotes", () => {
  const text = pack("  - { version: 3.9, rules: [] }\n  - { version: 3.10, rules: [] }");
  expect(read(text).versions.map(({ version }) => version)).toEqual(["3.9", "3.10"]);
  expect(isValid(text)).toBe(true);
});

test.each([
  [["G.f $A $B ⟹ G.f $B $A"], true],
  [["G.f $A 0 ⟹ G.f 0 $A"], true],
  [["G.f $$$A ⟹ G.f ~x:1 $$$A"], true],
  [["G.f ⟹ G.g", "G.g ⟹ G.f"], true],
  [["G.f ⟹ G.g", "G.g $A ⟹ G.h $A 1"], true],
  [["G.f $A ⟹ G.g (G.h $A)", "G.h ⟹ G.k"], true],
  [["G ⟹ G.V2"], true],
  [["G.f ⟹ G.F.make"], false],
  [["G.f $A ⟹ G.f ~x:$A"], false],
  [["G.f $A $B ⟹ G.g $B $A"], false],
])("whether %j would rewrite its own output: %s", (rules, isUnrepeatable) => {
  const written = rules.map((rule) => rule.split(" ⟹ ")).map(([match, rewrite]) => ({ match, rewrite }));
  const [step] = packOf(registry, read(pack(`  - ${JSON.stringify({ version: "2", rules: written })}`))).steps;
  expect(step.misreads).toBe(isUnrepeatable ? "2" : undefined);
});

describe("--rules", () => {
  test.each([
    ["a path", { "r.yml": RENAME }, "r.yml"],
    [
      "a file in a package",
      { "node_modules/@a/b/r.yml": RENAME, "node_modules/@a/b/package.json": '{"exports":{}}' },
      "@a/b/r.yml",
    ],
    [
      "a package's export",
      { "node_modules/b/r.yml": RENAME, "node_modules/b/package.json": '{"exports":"./r.yml"}' },
      "b",
    ],
  ])("takes %s", async (_, files, rules) => {
    const { dir, read } = project({ ...files, "a.ml": "let v = Old.f", "b.re": "let v = Old.f;" });
    const report = await migrate({ cwd: dir, rules });
    expect(report.files).toMatchObject([{ path: "a.ml", edits: [{ transform: "r" }] }]);
    expect(read("a.ml")).toBe("let v = New.f");
  });

  test("is a key of the config, relative to it, and reaches the workers", async () => {
    const config = { "migrate.config.json": '{ "rules": "r.yml" }', "r.yml": RENAME };
    const { call, read } = project({ ...config, "src/a.ml": "let v = Old.f", "src/b.ml": "let w = Old.f" });
    expect((await call(["--jobs", "2"], { cwd: "src" })).status).toBe(0);
    expect([read("src/a.ml"), read("src/b.ml")]).toEqual(["let v = New.f", "let w = New.f"]);
  });

  test("works on a text alone", () => {
    const rules = project({ "r.yml": RENAME }).at("r.yml");
    expect(migrateSource("Old.f", { filename: "a.ml", rules }).text).toBe("New.f");
  });

  test.each([
    ["fnt", "--rules fnt: no such rule file"],
    ["none.yml", "--rules none.yml: cannot read it"],
    ["./src", "--rules src: cannot read it: it is no file"],
  ])("%s is a usage error", async (rules, message) => {
    await expect(migrate({ cwd: project({ "src/a.ml": "" }).dir, rules })).rejects.toThrow(message);
  });
});

describe("--test-rules", () => {
  const withExample = (example: string) =>
    project({
      "r.yml": `language: ocaml\nrules:\n  - match: Old.f $A\n    rewrite: $A\n    examples:\n      - ${example}\n`,
    });

  test.each([
    ["{ before: Old.f a, after: a }", undefined],
    ["{ before: Old.f, warns: true }", undefined],
    ["{ before: Old.f a, after: b }", "this example becomes a"],
    ["{ before: Old.f a }", "this example becomes a"],
    ["{ before: g a, after: a }", "this example is left alone"],
    ["{ before: g a, warns: true }", "this example gets no warning"],
    ["{ before: Old.f, warns: false }", "this example gets a warning"],
    ["{ before: g (a }", "this example fails"],
  ])("%s: %s", async (example, message) => {
    const { files } = await migrate({ cwd: withExample(example).dir, testRules: "r.yml" });
    const expected = message ? [{ line: 6, column: 9, blocker: true, message: expect.stringContaining(message) }] : [];
    expect(files).toMatchObject([{ path: "r.yml", warnings: expected }]);
  });

  test("exits with 1 if an example fails, and yields to other work if it comes from the config", async () => {
    const { call, write } = withExample("{ before: Old.f a }");
    write("migrate.config.json", '{ "testRules": "r.yml" }');
    expect(await call([])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("1 example: 0 passed, 1 failed"),
    });
    expect((await call(["--to", "5.3"])).status).toBe(0);
  });
});
