import { type Edit, insert, replace } from "../../../../src/engine/edits.js";
import type { NodeKind, ReasonNode } from "../../../../src/languages/reason/tree.js";
import { isTerm, type Normalise } from "../../../../src/syntax/terms.js";
import type { Finding } from "../findings.js";
import inOcaml, { assignmentAt } from "../string-assignment.js";
import { counterpartOf } from "./counterpart.js";

const FORM = "s.[i] = c";

/** The assignment and the call are one term. */
const asCall: Normalise<NodeKind> = (kind, parts, make) => {
  const [target, , value = ""] = parts;
  if (kind === "Name" && parts.at(-1) === "set") return make(kind, ["set"]);
  if (kind !== "Assignment" || !isTerm(target, "Index") || target.parts[2] !== "[") return make(kind, parts);
  const [subject = "", , , index = ""] = target.parts;
  return make("Call", [make("Name", ["set"]), make("Arguments", ["(", subject, ",", index, ",", value, ")"])]);
};

export default counterpartOf(inOcaml, {
  concerns: (text) => /\.\s*\[/.test(text),
  find: (file) => file.nodes("Assignment").flatMap(findingsOn),
  normalise: asCall,
});

function findingsOn({ file, start, end, children }: ReasonNode): Finding[] {
  const [target, operator] = children as [ReasonNode, ReasonNode];
  const [dot, bracket] = [target.ownToken("."), target.ownToken("[")];
  if (target.kind !== "Index" || !dot || !bracket) return [];
  const gap = { start: target.end, end: operator.start };
  return assignmentAt(file, start, FORM, (callee): Edit[] => [
    insert(start, `${callee}(`),
    replace(dot, ","),
    replace(bracket, " "),
    replace(target.last, ""),
    ...(file.text.slice(gap.start, gap.end).trim() === "" ? [replace(gap, "")] : []),
    replace(operator, ","),
    insert(end, ")"),
  ]);
}
