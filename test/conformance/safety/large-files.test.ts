import { applyPatch } from "diff";
import { expect, test } from "vitest";
import { project } from "../../support/project.js";
import { SHAPES } from "../../support/shapes.js";

test.each(SHAPES)("$file: $shape, with 100,000 items", ({ file, args, text }) => {
  const before = text(100_000);
  const { run, read } = project({ [file]: before });
  const { status, stdout } = run(args);
  expect(status).toBe(0);
  expect(read(file).match(/#A|->|\\#effect|effect_|var"typegroup"|\+ %/g)).toHaveLength(100_000);
  expect(applyPatch(before, stdout) === read(file)).toBe(true);
});

test.each([
  ["a.re", 'let entry = lookUp(table, `Key, "a generated description of this entry", [1, 2, 3]);\n', "`Key", "#Key"],
  [
    "a.ml",
    'let entry = look_up table effect "a generated description of this entry" [1; 2; 3]\n',
    "effect",
    "\\#effect",
  ],
  [
    "a.jl",
    'entry = lookup(table, typegroup, "a generated description of this entry", [1, 2, 3])\n',
    "typegroup",
    'var"typegroup"',
  ],
])("%s of 20 MB, with an edit on every line", (file, line, old, fresh) => {
  const lines = Math.ceil(20e6 / line.length);
  const { run, read } = project({ [file]: line.repeat(lines) });
  expect(run(["--to", "latest"]).status).toBe(0);
  expect(read(file).endsWith(line.replace(old, fresh).repeat(lines))).toBe(true);
});
