import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { neighboursIn } from "../../support/neighbours.js";
import { project } from "../../support/project.js";
import { builtCompiler, compilerSource } from "./build-compiler.js";
import { buildProgram } from "./compiler.js";
import { judgeUses } from "./definitions.js";

test("the resolver agrees with the compiler's typed trees of its own sources", async () => {
  const [home, source] = [builtCompiler(), compilerSource()];
  const files = readdirSync(home, { recursive: true });
  const interfaces = files.filter((path) => path.endsWith(".cmti"));
  // The locations in a generated or preprocessed file are not those of a source.
  const trees = files.filter(
    (path) =>
      path.endsWith(".cmt") && path !== "stdlib/stdlib.cmt" && existsSync(join(source, path.replace(/\.cmt$/, ".ml"))),
  );
  const output = buildProgram(project({}).dir, "definitions")(home, [...interfaces, ...trees]);
  const uses = judgeUses(output, home, await neighboursIn(home));
  const judged = (wanted) => uses.filter(({ verdict }) => verdict === wanted);

  expect(uses.length).toBeGreaterThan(100_000);
  expect(judged("contradicted").slice(0, 20)).toEqual([]);
  expect(judged("unknown").length / uses.length).toBeLessThan(0.02);
});
