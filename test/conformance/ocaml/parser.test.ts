import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { pieces } from "../../fuzz/mutate.js";
import { readTree } from "../support/trees.js";
import { compilerSource } from "./build-compiler.js";
import { buildProgram } from "./compiler.js";
import { differencesOf } from "./spans.js";
import { compilerVerdicts, ourVerdict } from "./syntax.js";
import { tokenMutants } from "./token-mutants.js";

const scratch = mkdtempSync(join(tmpdir(), "migrate-ocaml-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const program = buildProgram(scratch, "syntax");
const theirVerdicts = (texts) => compilerVerdicts((input) => program(scratch, [], input), texts);

/** What both parsers say of each text. Only a summary of the trees is kept, since they are large. */
function compared(texts) {
  return theirVerdicts(texts).map((theirs, index) => {
    const [path, bytes] = texts[index];
    const ours = ourVerdict(path, bytes);
    const bothAccept = theirs.accepted && ours.accepted;
    return {
      path,
      bytes,
      theyAccept: theirs.accepted,
      weAccept: ours.accepted,
      isScript: !theirs.accepted && theirs.isScript,
      sameOffset: !theirs.accepted && !ours.accepted && theirs.offset === ours.offset,
      spanCount: bothAccept ? theirs.spans.length : 0,
      differences: bothAccept ? differencesOf(theirs.spans, ours.spans) : [],
    };
  });
}

const files = compared([...readTree(compilerSource(), (path) => /\.mli?$/.test(path))]);
const corpus = files.filter(({ theyAccept }) => theyAccept);
const pathsOf = (rows) => rows.map(({ path }) => path);

/** Where the compiler's tree has a node and ours has none on purpose, with how often the corpus has it. */
const ON_PURPOSE = {
  // The compiler makes up a `_` for a class type that states no type of self.
  "empty type": 184,
  // It wraps a constraint around what is only a name with a type beside it: `~(x : t)` in a function and in a call,
  "pattern in Parameter": 142,
  "expression in LabelledArgument": 2,
  // `{ x : t = y }` as a pattern and as an expression,
  "pattern in FieldPattern": 4,
  "expression in RecordField": 4,
  // and `val x : t = e` and `method m : type a. t = e`.
  "expression in InstanceValue": 12,
  "expression in Method": 33,
};

test("the parser accepts each file that the compiler's accepts", () => {
  expect(corpus).toHaveLength(2719);
  expect(pathsOf(corpus.filter(({ weAccept }) => !weAccept))).toEqual([]);
});

test("each expression, pattern and type of the compiler's is a node of ours with the same span", () => {
  const counts = {};
  for (const difference of corpus.flatMap(({ differences }) => differences)) {
    counts[difference] = (counts[difference] ?? 0) + 1;
  }
  expect(counts).toEqual(ON_PURPOSE);
  expect(corpus.reduce((sum, { spanCount }) => sum + spanCount, 0)).toBe(1_232_918);
});

test("it refuses the files that the compiler's refuses, but for scripts and a name in Latin-1", () => {
  const refused = files.filter(({ theyAccept }) => !theyAccept);
  const [scripts, broken] = [true, false].map((wanted) => refused.filter(({ isScript }) => isScript === wanted));
  expect({ scripts: scripts.length, broken: broken.length }).toEqual({ scripts: 21, broken: 38 });
  expect(pathsOf(scripts.filter(({ weAccept }) => !weAccept))).toEqual([]);
  expect(pathsOf(broken.filter(({ weAccept }) => weAccept))).toEqual(["testsuite/tests/lexing/reject_bad_encoding.ml"]);
});

test("it reads the OCaml parts of each lexer and grammar", () => {
  const generators = [...readTree(compilerSource(), (path) => /\.ml[ly]$/.test(path))];
  expect(generators).toHaveLength(26);
  expect(generators.filter(([path, bytes]) => !ourVerdict(path, bytes).accepted).map(([path]) => path)).toEqual([]);
});

test("with one token changed, it accepts what the compiler's accepts and no more", () => {
  const paragraphs = [".ml", ".mli"].flatMap((extension) => {
    const texts = corpus.filter(({ path }) => path.endsWith(extension)).map(({ bytes }) => bytes);
    return pieces(texts).map((piece): [string, string] => [`a${extension}`, piece]);
  });
  const sample = paragraphs.filter((_, index) => index % 4 === 0);
  const verdicts = theirVerdicts(sample);
  const seeds = sample.filter((_, index) => verdicts[index].accepted && verdicts[index].spans.length > 0);
  const mutants = compared(tokenMutants(seeds, 20_000, 1));

  const accepted = mutants.filter(({ theyAccept }) => theyAccept);
  const refused = mutants.filter(({ theyAccept }) => !theyAccept);
  const share = (rows, holds) => rows.filter(holds).length / rows.length;
  expect(accepted.length).toBeGreaterThan(2000);
  expect(accepted.filter(({ weAccept }) => !weAccept).map(({ bytes }) => bytes)).toEqual([]);
  const isUnexplained = ({ differences }) => differences.some((difference) => !(difference in ON_PURPOSE));
  expect(accepted.filter(isUnexplained).map(({ bytes }) => bytes)).toEqual([]);
  expect(share(refused, ({ weAccept }) => !weAccept)).toBeGreaterThan(0.999);
  expect(share(refused, ({ sameOffset }) => sameOffset)).toBeGreaterThan(0.98);
});
