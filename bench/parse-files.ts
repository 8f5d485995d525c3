/** Parses the OCaml files named on stdin, and fails on one that it cannot read. */
import { readFileSync } from "node:fs";
import { tokenize } from "../src/languages/ocaml/lexer/tokenize.js";
import { parseTokens } from "../src/languages/ocaml/parser/file.js";
import { decode } from "../src/runner/files/encoding.js";

for (const path of readFileSync(0, "utf8").trimEnd().split("\n")) {
  const { tokens, fault } = tokenize({ path, text: decode(readFileSync(path)).text });
  if (fault) throw fault;
  parseTokens(tokens, path, "5.3");
}
