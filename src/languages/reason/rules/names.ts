import { type Edit, insert } from "../../../engine/edits.js";
import { RESERVED } from "../../../ml/editions.js";
import { constructorsNamed } from "../../../ml/rules/constructors.js";
import { mlNames, verdictOnPath } from "../../../ml/rules/names.js";
import type { Segment } from "../../../ml/scopes/declarations.js";
import type { Name, Names, Renaming, Verdict } from "../../../rules/syntax.js";
import type { ReasonFile, ReasonNode } from "../tree.js";

const shared = mlNames(writeOut, RESERVED);

export const reasonNames: Names<ReasonFile> = {
  ...shared,
  // `Old.t($A)` is read as a call, and may have been meant as a type. Such uses must not be missed in silence.
  usesOf: (file, name) => [
    ...shared.usesOf(file, name),
    ...(name.kind === "value" && name.path[0] !== "Stdlib" ? shared.renamings(file, { ...name, kind: "type" }) : [])
      .flatMap(({ start }) => file.nodeAt(file.tokens.indexAt(start)) ?? [])
      .filter((node) => node.child("TypeArguments")),
  ],
  heldBy(node) {
    const written = tagOf(node)?.map(({ name }) => name);
    return written && { kind: "module", path: written, written };
  },
  judge,
  renamings: (file, from, to) => shared.renamings(file, from, to).map((each) => withClosingTag(file, each)),
};

function tagOf(node: ReasonNode): readonly Segment[] | undefined {
  return node.kind === "Jsx"
    ? node.file.referencesOf(node).find(({ namespace }) => namespace === "module")?.path
    : undefined;
}

function judge(node: ReasonNode, name: Name): Verdict {
  if (node.kind === "Type") return "a rule about a type must be a bare path";
  const tag = name.kind === "module" && tagOf(node);
  if (tag) return verdictOnPath({ node, kind: "module", segments: tag }, name);
  if (node.kind !== "Pattern" || name.kind !== "constructor") return shared.judge(node, name);
  const isUsed = constructorsNamed(node.file, name.path.at(-1) as string).some(
    (use) => use.node === node && verdictOnPath({ ...use, kind: "constructor" }, name) !== false,
  );
  return isUsed && "it is in a pattern";
}

function withClosingTag(file: ReasonFile, renaming: Renaming): Renaming {
  const { start, end, outcome } = renaming;
  const element = file.nodeAt(file.tokens.indexAt(start));
  if (typeof outcome === "string" || element?.kind !== "Jsx" || element.last.kind !== "closing-tag") return renaming;
  const at = element.last.text.indexOf(file.text.slice(start, end));
  if (at < 0) return { start, end, outcome: "its closing tag spells it otherwise" };
  const shift = element.last.start + at - start;
  return {
    start,
    end,
    outcome: [...outcome, ...outcome.map((edit) => ({ ...edit, start: edit.start + shift, end: edit.end + shift }))],
  };
}

/** Gives a pun such as `~x`, `<a x />` or `{x, y}` a value of its own. */
export function writeOut({ file: { tokens }, kind }: ReasonNode, value: string, pun: Segment): Edit[] {
  const index = tokens.indexAt(pun.start);
  if (kind !== "LabelledArgument" && kind !== "JsxAttribute") {
    return [insert(pun.end, `${kind === "Binding" ? " =" : ":"} ${value}`)];
  }
  if (tokens.kind(index - 1) === "?")
    return [{ start: tokens.start(index - 1), end: pun.end, text: `${pun.name}=?${value}` }];
  if (tokens.kind(index + 1) === "?") return [{ start: pun.end, end: tokens.end(index + 1), text: `=?${value}` }];
  return tokens.kind(index + 1) === "=" ? [insert(tokens.end(index + 1), value)] : [insert(pun.end, `=${value}`)];
}
