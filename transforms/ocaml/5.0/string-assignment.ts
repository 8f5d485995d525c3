import { defineTransform } from "../../../src/engine/definitions.js";
import { type Edit, insert, replace } from "../../../src/engine/edits.js";
import type { Fact } from "../../../src/languages/ocaml/fact.js";
import type { NodeKind } from "../../../src/languages/ocaml/node-kinds.js";
import type { OcamlFile } from "../../../src/languages/ocaml/tree.js";
import type { MlFile } from "../../../src/ml/file.js";
import type { OcamlProject } from "../../../src/ml/manifests/project.js";
import { isTerm, type Normalise } from "../../../src/syntax/terms.js";
import type { SyntaxNode } from "../../../src/syntax/tree.js";
import type { Finding } from "./findings.js";
import { isReplacement } from "./removed.js";
import { rewriting, type Suspect } from "./rewriting.js";
import { spellingOf } from "./spelling.js";
import { verdictOn } from "./verdicts.js";

type Node = SyntaxNode<OcamlFile>;

const FORM = "s.[i] <- c";
const MEANING = ["String", "set"];
/** What can be a function's argument as it stands. */
const ARGUMENTS: ReadonlySet<NodeKind> = new Set<NodeKind>([
  ...(["Name", "Constructor", "VariantTag", "Parentheses", "Constraint", "List", "Array", "Record"] as const),
  ...([
    "Field",
    "Index",
    "MethodCall",
    "Prefix",
    "LocalOpen",
    "New",
    "ObjectCopy",
    "PackedModule",
    "Extension",
  ] as const),
]);

/** The assignment and the call are one term. */
const asCall: Normalise<NodeKind> = (kind, parts, make) => {
  const [target, , value] = parts;
  if (kind === "Name" && parts.at(-1) === "set") return make(kind, ["set"]);
  if (kind !== "Assignment" || !isTerm(target, "Index") || target.parts[2] !== "[") return make(kind, parts);
  const [subject, dot, , index] = target.parts;
  const isPlain = dot === "." && subject && index && value;
  return isPlain ? make("Call", [make("Name", ["set"]), subject, index, value]) : make(kind, parts);
};

/** `s.[i] <- c` stood for `String.set`, and went with it. https://github.com/ocaml/ocaml/pull/11345 */
export default defineTransform<OcamlFile, OcamlProject, Fact>({
  name: "string-assignment",
  summary: "s.[i] <- c becomes Bytes.set s i c",
  concerns: (text) => /(?:\]|\*\))\s*<-/.test(text),
  ...rewriting({ find: (file) => file.nodes("Assignment").flatMap(findingsOn), suspects, normalise: asCall }),
});

function findingsOn(assignment: Node): Finding[] {
  const { file, start, children } = assignment;
  const [target, value] = children as [Node, Node];
  if (target.kind !== "Index" || target.last.text !== "]" || target.child("Operator")) return [];
  const [subject, index] = target.children as [Node, Node];
  const gap = /[\w']/.test(file.text.charAt(start - 1)) ? " " : "";
  const editsFor = (callee: string): Edit[] => [
    insert(start, `${gap}${callee} `),
    ...[index, value].flatMap((node) => (isArgument(node) ? [] : [insert(node.start, "("), insert(node.end, ")")])),
    ...blankOut(subject, index),
    ...blankOut(index, value),
  ];
  const findings = assignmentAt(file, start, FORM, editsFor);
  // The form is gone for any other `String` too.
  return findings.length > 0 ? findings : [{ offset: start, edits: editsFor(MEANING.join(".")) }];
}

/** What becomes of an assignment, which a language writes as `form`. `editsFor` makes it a call. */
export function assignmentAt(
  file: MlFile,
  offset: number,
  form: string,
  editsFor: (callee: string) => Edit[],
): Finding[] {
  const { removal, doubt } = verdictOn(file.scopes.resolveAt(offset, "value", MEANING)) ?? {};
  if (!removal || !isReplacement(removal)) return [];
  const spelling = doubt === undefined ? spellingOf(file, offset, MEANING, removal) : undefined;
  if (!spelling) {
    const advice = `Call the set function that is meant: ${doubt ?? "Bytes and Stdlib may not be the standard ones here"}.`;
    return [{ offset, message: `OCaml 5 has no ${form}`, advice }];
  }
  return [{ offset, edits: editsFor(spelling.names.join(".")), since: spelling.since, caveat: removal.caveat }];
}

function isArgument(node: Node): boolean {
  if (node.kind === "Constant") return !/^[-+]/.test(node.text);
  if (node.kind === "Binary") return node.child("Operator")?.text.startsWith("#") === true;
  return ARGUMENTS.has(node.kind);
}

/** Takes out the two tokens between two nodes, and leaves the comments and line ends, or else one space. */
function blankOut(left: Node, right: Node): Edit[] {
  const { tokens, text } = left.file;
  const [first, second] = [left.last.index + 1, right.first.index - 1];
  const between = (index: number): string => text.slice(tokens.end(index), tokens.start(index + 1));
  const gaps = [first - 1, first, second].map(between).filter((gap) => /[^ \t]/.test(gap));
  const joined = gaps.reduce((all, gap) => all.replace(/[ \t]+$/, "") + gap, "");
  return [replace({ start: left.end, end: right.start }, joined || " ")];
}

function suspects({ everyToken: tokens }: OcamlFile): Suspect[] {
  const opened: number[] = [];
  const found: Suspect[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const spelling = tokens.spelling(index);
    if (spelling.startsWith("[")) opened.push(index);
    const opener = /^[|>]?\]$/.test(spelling) ? opened.pop() : undefined;
    if (opener === undefined || tokens.spelling(opener - 1) !== "." || tokens.spelling(index + 1) !== "<-") continue;
    found.push({ offset: tokens.start(opener - 1), name: FORM });
  }
  return found;
}
