import { expect, it } from "vitest";
import { applyEdits } from "../../../../src/engine/edits.js";
import { update } from "../../../../src/languages/julia/manifests/update.js";

const KEY = 'julia_version = "1.14"';
const TABLE = `[syntax]\n${KEY}\n`;

function updated(text) {
  const { edits } = update({ path: "Project.toml", text }, [], { from: undefined, to: "1.14", options: {} });
  return applyEdits(text, edits);
}

it.each([
  ["", TABLE],
  ["# empty\n\n", `# empty\n\n${TABLE}`],
  ['name = "P"', `name = "P"\n\n${TABLE.trimEnd()}`],
  ["a = 1\nb = 2\r\n", `a = 1\nb = 2\r\n\r\n[syntax]\r\n${KEY}\r\n`],
  ['name = "P" # ours\r\n\r\n[deps]\r\n', `name = "P" # ours\r\n\r\n[deps]\r\n\r\n[syntax]\r\n${KEY}\r\n`],
  ['a = """\n[syntax]\n"""\n', `a = """\n[syntax]\n"""\n\n${TABLE}`],
  ['[deps]\nsyntax = "x"\n', `[deps]\nsyntax = "x"\n\n${TABLE}`],
  ["syntax.other = [\n1]\n[deps]\n", `syntax.other = [\n1]\nsyntax.${KEY}\n[deps]\n`],
  ["a = 1\n[syntax.other]\n", `a = 1\n[syntax.other]\n\n${TABLE}`],
  [`"syntax.julia_version" = "1.13"\n`, `"syntax.julia_version" = "1.13"\n\n${TABLE}`],
  ["[ syntax ] # ours\nother = 1\n", `[ syntax ] # ours\n${KEY}\nother = 1\n`],
  ["[deps]\n[syntax]", `[deps]\n[syntax]\n${KEY}`],
  ["syntax = {}", `syntax = { ${KEY} }`],
  ["syntax = { a = { b = 1 } }", `syntax = { a = { b = 1 }, ${KEY} }`],
  ['syntax.julia_version = "1.13" # ours', `syntax.${KEY} # ours`],
  [`"syntax" . 'julia_version'='1.13.0'`, `"syntax" . 'julia_version'='1.14'`],
  ['[syntax]\njulia_version = """\n1.10"""', '[syntax]\njulia_version = """\n1.14"""'],
  ['syntax = { julia_version = "1\\u002e13" }', `syntax = { ${KEY} }`],
  ['syntax.julia_version = "1.13"\ncompat.julia = "1.14"', `syntax.${KEY}\ncompat.julia = "1.14"`],
])("marks %j", (before, after) => {
  expect(updated(before)).toBe(after);
  expect(updated(after)).toBe(after);
});

it.each([
  `name = "P"\nsyntax.${KEY}\n`,
  '[compat]\njulia = "1.14"',
  'syntax.julia_version = "1.14.0"',
  'syntax.julia_version = "1.15"',
])("leaves %j alone", (text) => expect(updated(text)).toBe(text));
