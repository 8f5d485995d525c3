/** Parses the Julia files named on stdin, and fails on one that it cannot read. */
import { readFileSync } from "node:fs";
import { parse } from "../src/languages/julia/parse.js";

for (const path of readFileSync(0, "utf8").trimEnd().split("\n")) {
  const { fault } = parse({ path, text: readFileSync(path, "utf8") }, "1.13");
  if (fault) throw fault;
}
