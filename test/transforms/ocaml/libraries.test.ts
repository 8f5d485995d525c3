import fs from "node:fs";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import schema from "../../../rules.schema.json" with { type: "json" };
import { migrate, migrateSource } from "../../../src/index.js";
import { shippedPacks } from "../../../src/runner/rules/sources.js";
import { registry } from "../../../transforms/index.js";
import { project } from "../../support/project.js";

const packs = [...shippedPacks(registry)];

test.each(packs)("the examples of %s hold", async (name) => {
  const { files } = await migrate({ cwd: project().dir, testRules: name });
  expect(files).toMatchObject([{ path: `${name}.yml`, warnings: [] }]);
});

test.each(packs)("%s fits the schema, and each of its rules has an example", (name, file) => {
  const pack = parse(fs.readFileSync(file, "utf8"));
  expect(new Ajv({ strict: false }).validate(schema, pack)).toBe(true);
  expect(pack.library).toBe(name);
  expect(pack.versions.flatMap(({ rules }) => rules).filter(({ examples }) => !examples?.length)).toEqual([]);
});

test("the built command carries the packs, and --to needs no --rules for them", () => {
  const { run, read } = project({
    "a.ml": "let s = Fmt.strf x, Cmdliner.Term.pure y",
    "p.opam": 'depends: ["fmt" "cmdliner"]',
  });
  expect(run(["--to", "fmt@0.9.0", "--to", "cmdliner@1.1"]).status).toBe(0);
  expect(read("a.ml")).toBe("let s = Fmt.str x, Cmdliner.Term.const y");
  expect(read("p.opam")).toBe('depends: ["fmt" {>= "0.9"} "cmdliner" {>= "1.1"}]');
});

test("Reason keeps Term.info, since it has no rules for what takes one", () => {
  const { text, warnings } = migrateSource('Cmdliner.Term.info("a");', { filename: "a.re", to: "cmdliner@1.1" });
  expect(text).toBe('Cmdliner.Term.info("a");');
  expect(warnings).toMatchObject([{ advice: expect.stringContaining("Use Cmd.info") }]);
});
