import { Ajv } from "ajv";
import { expect, test } from "vitest";
import schema from "../../config.schema.json" with { type: "json" };
import { addSetting, settingEntries, spellingsOf } from "../../src/runner/settings/settings.js";
import { pathsIn, toyProject } from "../support/toy/project.js";

const CONFIG = "migrate.config.json";
const configured = (config: unknown, files = { "a.toy": "old\n" }) =>
  toyProject({ ...files, [CONFIG]: JSON.stringify(config) });

test.each([
  [{ to: "2" }, [], 0, "new\n"],
  [{ $schema: "./anywhere.json", to: ["2"] }, [], 0, "new\n"],
  [{ to: "2", "dry-run": true }, [], 0, "old\n"],
  [{ to: "2", dryRun: true }, [], 0, "old\n"],
  [{ to: "2", dryRun: false, cpus: 2 }, [], 0, "new\n"],
  [{ to: "2", check: true }, [], 1, "old\n"],
  [{ to: "2", paths: [] }, [], 0, "old\n"],
  [{ to: "1" }, ["--to", "2"], 0, "new\n"],
  [{ to: "9", paths: "nowhere" }, ["--to", "2", "."], 0, "new\n"],
  [{ to: "2", format: "sarif" }, ["--status"], 0, "old\n"],
])("%j with %j exits with %i", async (config, args, status, content) => {
  const { call, read } = configured(config);
  expect((await call(args)).status).toBe(status);
  expect(read("a.toy")).toBe(content);
});

test.each(["utf8", "utf16le"] as const)("a config in %s with a byte-order mark is read", async (encoding) => {
  const { call } = toyProject({ "a.toy": "old", [CONFIG]: Buffer.from('\ufeff{\r\n"to": "2"\r\n}', encoding) });
  expect(pathsIn((await call([])).stdout)).toEqual(["a.toy"]);
});

test.each([
  [{ ignorePattern: "src/gen" }, [], ["a.toy"]],
  [{ ignorePattern: "./src/a.toy" }, [], ["gen/b.toy"]],
  [{ ignorePattern: "src/gen" }, ["--ignore-pattern", "/a.toy"], ["gen/b.toy"]],
  [{ paths: ["lib", "src/gen"] }, [], ["../lib/c.toy", "gen/b.toy"]],
  [{ gitignore: false }, [], ["a.toy", "gen/b.toy", "hidden.toy"]],
  [{ "no-gitignore": true }, [], ["a.toy", "gen/b.toy", "hidden.toy"]],
])("from a folder below it, %j with %j takes %j", async (config, args, wanted) => {
  const sources = ["src/a.toy", "src/gen/b.toy", "src/hidden.toy", "lib/c.toy"].map((name) => [name, "old"]);
  const { call } = configured(
    { to: "2", ...config },
    { ...Object.fromEntries(sources), "src/.gitignore": "hidden.toy" },
  );
  expect(pathsIn((await call(args, { cwd: "src" })).stdout)).toEqual(wanted);
});

test("only the nearest config counts", async () => {
  const { call } = configured({ too: "2" }, { "sub/a.toy": "old", [`sub/${CONFIG}`]: '{ "to": "2" }' });
  expect(pathsIn((await call([], { cwd: "sub" })).stdout)).toEqual(["a.toy"]);
});

test.each([
  ['{\n  "too": "2"\n}', '2:3: unknown key "too"', "Did you mean to?"],
  ['{ "dryrun": true }', '1:3: unknown key "dryrun"', "Did you mean dryRun?"],
  ['{ "__proto__": {} }', '1:3: unknown key "__proto__"', "--help"],
  ['{ "to": 2.10 }', '1:9: "to" must be a string or a list of strings', "in quotes"],
  ['{ "to": ["2", "2.11"] }', "1:15: 2.11: no such edition", "Did you mean 2.10?"],
  ['{ "transform": "arows" }', "1:16: arows: no such transform", "Did you mean arrows?"],
  ['{ "check": "yes" }', '1:12: "check" must be true or false', "^"],
  ['{ "jobs": 0 }', '1:11: "jobs" must be a whole number from 1', "^"],
  ['{ "format": "jsn" }', '1:13: "format" cannot be "jsn"', "Did you mean json?"],
  ['{ "dryRun": true, "dry-run": true }', '1:19: "dry-run" is set twice', "Keep one."],
  ['{ "help": true }', '1:3: "help" only works on the command line', "Remove it."],
  ['{ "to": "2", }', "1:14: this is not valid JSON: property name expected", "no comma"],
  ["", "1:1: this is not valid JSON: value expected", "double quotes"],
  ['["2"]', "1:1: the config must be an object", "For example"],
])("%j is an error at its place", async (text, message, advice) => {
  const { call, read } = toyProject({ "a.toy": "old", [CONFIG]: text });
  const { status, stdout, stderr } = await call(text.includes('"to"') ? [] : ["--to", "2"]);
  expect([status, stdout, stderr.split("\n")[0]]).toEqual([2, "", `${CONFIG}:${message}`]);
  expect(stderr).toContain(advice);
  expect(read("a.toy")).toBe("old");
});

test("the JSON schema has every key, and takes the values that the command takes", () => {
  const keys = settingEntries.flatMap(([name, flag]) => spellingsOf(name, flag));
  expect(Object.keys(schema.properties).sort()).toEqual(["$schema", ...keys].sort());
  const validate = new Ajv().compile(schema);
  const choices = settingEntries.flatMap(([, flag]) => flag.choices ?? []);
  const takes = (key: string, value: unknown) => {
    try {
      return Boolean(addSetting({}, key, value));
    } catch {
      return false;
    }
  };
  for (const key of [...keys, "too"]) {
    for (const value of [true, null, 0, 2, 1.5, "", "x", [], ["x"], [1], [["x"]], {}, ...choices]) {
      expect(validate({ [key]: value }), JSON.stringify({ [key]: value })).toBe(takes(key, value));
    }
  }
});
