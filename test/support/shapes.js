const shapeOf = (file, shape, [head, item, tail], args = ["--to", "latest"]) => ({
  file,
  shape,
  args,
  text: (count) => head + item.repeat(count) + tail,
});

/** Files that grow in one direction. Each of a file's `count` items needs an edit. */
export const SHAPES = [
  shapeOf("a.re", "every line", ["", "let a = `A;\n", ""]),
  shapeOf("a.re", "one list on one line", ["let a = [", "`A, ", "];"]),
  shapeOf("a.re", "else if", ["let a = ", "if (b) { `A } else\n", "{ c };"]),
  shapeOf("a.re", "pipes", ["let a = b\n", "|> f(`A)\n", ";"]),
  shapeOf("a.re", "pipe-first", ["let a = b\n", "|. f(c)\n", ";"], ["-t", "pipe-first"]),
  shapeOf("a.ml", "every line", ["", "let effect = 1\n", ""]),
  shapeOf("a.ml", "one list on one line", ["let a = [", "effect; ", "]"]),
  shapeOf("a.ml", "else if", ["let a = ", "if effect then b else\n", "c"]),
  shapeOf("a.ml", "pipes, with a suffix", ["let a = b\n", "|> effect\n", ""], ["--to", "5.3", "--escape", "suffix"]),
  shapeOf("a.jl", "every line", ["", "typegroup = 1\n", ""]),
  shapeOf("a.jl", "one list on one line", ["a = [", "typegroup, ", "]"]),
  shapeOf("a.jl", "elseif", ["if a\n", "elseif typegroup\n", "end"]),
  shapeOf("a.jl", "pipes", ["a = ", "typegroup |>\n", "b"]),
  shapeOf("a.jl", "fused operators", ["a = b", "+%(c, d)", ""]),
];
