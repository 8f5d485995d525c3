import { join, sep } from "node:path";
import { beforeAll, expect, test } from "vitest";
import type { ReasonFile } from "../../../src/languages/reason/tree.js";
import { DiskNeighbours } from "../../../src/runner/projects/neighbours.js";
import { setUpHere } from "../../../src/runner/setup.js";
import { registry } from "../../../transforms/index.js";
import { fetchPackage, folderNameOf } from "../support/packages.js";
import { loadCorpus, PACKAGES } from "./corpus.js";
import { readAst } from "./printed-ast.js";

const corpus = loadCorpus();
const spelled = ({ path }) => path.map(({ name }) => name).join(".");
let files;

beforeAll(async () => {
  const planned = await setUpHere(registry, { from: ["reason@3.7"], to: ["reason@3.8"] });
  files = PACKAGES.flatMap((pinned) => {
    const [folder, prefix] = [fetchPackage(pinned), folderNameOf(pinned) + sep];
    const neighbours = new DiskNeighbours(planned, { cwd: folder, paths: [folder] });
    return corpus
      .filter(({ path, ast }) => path.startsWith(prefix) && ast !== null)
      .map(({ path, bytes, ast }) => {
        const file = neighbours.parse({ path: join(folder, path.slice(prefix.length)), text: bytes }) as ReasonFile;
        const references = file.table.kinds.flatMap((_, id) => file.referencesOf(file.node(id)));
        return { path, ast, file, references, meanings: references.map((each) => file.scopes.resolve(each)) };
      });
  });
});

test("usesOf finds every use by its last name", () => {
  const missed = files.flatMap(({ path, file, references }) => {
    const names = references.map(({ path }) => path.at(-1).name);
    return file.usesOf(names).length === references.length ? [] : [path];
  });
  expect(missed).toEqual([]);
});

/** Reason's own package holds the formatter's tests, which are no programs. */
const libraries = () => files.filter(({ path }) => !path.startsWith("esy-ocaml-reason"));

/** What refmt makes of JSX, indexing, `_` and `{. "a": t}`. */
const SUGAR = /\.createElement$|^(?:Array|String)\.[gs]et$|^(?:__x|Js\.t)$/;

test("the values and types that a file uses are those of refmt's tree", () => {
  const differences = libraries().flatMap(({ path, ast, file, references }) => {
    const named = readAst(ast).filter(({ kind }) => /^(?:Pexp_ident|Ptyp_constr|Ptyp_class|Ppat_type)$/.test(kind));
    const theirs = new Set(named.map(({ name }) => name ?? ""));
    const ours = new Set<string>(references.filter(({ namespace }) => /^(?:value|type)$/.test(namespace)).map(spelled));
    const words = new Set(file.text.match(/(?<=##|<|\[@[\w.]+[ {]+)\w+/g));
    return [
      ...[...ours].filter((name) => !theirs.has(name)),
      ...[...theirs].filter((name) => !ours.has(name) && !SUGAR.test(name) && !words.has(name)),
    ].map((name) => `${path}: ${name}`);
  });
  expect(differences).toEqual([]);
});

test("only what BuckleScript provides is declared nowhere", () => {
  const names = libraries().flatMap(({ meanings }) =>
    meanings.flatMap(({ reason = "" }) => /^nothing in view declares (.*)/.exec(reason)?.[1] ?? []),
  );
  const operators = ["##", "#=", "|."];
  const inExtensions = ["__dirname", "graphql", "history", "window"];
  expect(new Set(names)).toEqual(new Set([...operators, ...inExtensions]));
});

test("an open library casts doubt on under 2% of the names that their own file binds", () => {
  const meanings = libraries().flatMap(({ meanings }) => meanings);
  const isLocal = ({ kind }) => kind === "local";
  const sure = meanings.filter(isLocal).length;
  const doubtful = meanings.filter(({ candidates = [] }) => candidates.some(isLocal)).length;
  console.log(`${meanings.length} uses in ${libraries().length} files: ${sure} local, ${doubtful} perhaps local`);
  expect(doubtful / (sure + doubtful)).toBeLessThan(0.02);
});
